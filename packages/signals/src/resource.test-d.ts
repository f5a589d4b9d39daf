import { computed, signal, type ReadonlySignal } from '@preact/signals-core'
import {
  createTask,
  failure,
  fromResult,
  pollEvery,
  success,
  type RemoteData,
  type Result,
} from '@tidemark/core'
import { expectTypeOf, it } from 'vitest'
import {
  fromPromise,
  resource,
  task,
  toSignal,
  type SignalResource,
  type SignalTask,
} from './index.js'

const id = signal<number>()
const name = async (key: number) => key.toFixed()
const checked = fromResult((key: number) => (key ? success('a') : failure('no-id')))

it('takes a signal, a computed or a getter as input', () => {
  type Named = SignalResource<string, Error, number>
  expectTypeOf(resource(name, { input: id })).toEqualTypeOf<Named>()
  expectTypeOf(resource(name, { input: computed(() => 1) })).toEqualTypeOf<Named>()
  expectTypeOf(resource(name, { input: () => id.value })).toEqualTypeOf<Named>()
  expectTypeOf(resource(name, { manual: true })).toEqualTypeOf<Named>()
  expectTypeOf(resource((key) => key.toFixed(), { input: id })).toEqualTypeOf<Named>()
  // @ts-expect-error a value where its signal belongs
  resource(name, { input: id.value })
  // @ts-expect-error the input is of another type
  resource(name, { input: signal('a') })
  // @ts-expect-error the loader needs an input
  resource(name)
  // @ts-expect-error a promise where a loader belongs
  resource(name(1))
})

it('gives readonly signals of the data and the joined errors', () => {
  const made = resource(checked, { input: id, catch: () => 500, use: [pollEvery(1)] })
  expectTypeOf(made.data).toEqualTypeOf<ReadonlySignal<string | undefined>>()
  expectTypeOf(made.error).toEqualTypeOf<ReadonlySignal<number | 'no-id' | undefined>>()
  expectTypeOf(
    made.mutate({ update: (text) => text.trim(), send: (key) => key > 0 }),
  ).toEqualTypeOf<Promise<Result<boolean, number | 'no-id'>>>()
  // @ts-expect-error the signals are readonly
  made.data.value = 'a'
  // @ts-expect-error initial does not widen the data
  resource(() => 'a', { initial: success(1) })
})

it('infers tasks, views and promises', () => {
  type Shown<E> = ReadonlySignal<RemoteData<string, E>>
  expectTypeOf(task(checked)).toEqualTypeOf<SignalTask<string, Error | 'no-id', number>>()
  expectTypeOf(toSignal(createTask(name))).toEqualTypeOf<Shown<Error>>()
  expectTypeOf(fromPromise(name(1))).toEqualTypeOf<Shown<Error>>()
  expectTypeOf(fromPromise(name(1), { catch: () => 500 })).toEqualTypeOf<Shown<number>>()
  // @ts-expect-error a task does not poll
  task(name, { use: [pollEvery(1)] })
})

it("takes the input's type from the loader, even beside a narrower source", () => {
  const find = async (id: number | null) => id
  const { load } = resource(find, { input: signal(1) })
  expectTypeOf(load).parameter(0).toEqualTypeOf<number | null>()
})

it('a getter keeps the literals of the input that it builds', () => {
  const count = (search: { shelf: 'new' | 'old' }) => search.shelf.length
  resource(count, { input: () => ({ shelf: 'old' }) })
  resource(count, { input: () => (Math.random() ? { shelf: 'old' } : undefined) })
  // @ts-expect-error there is no such shelf
  resource(count, { input: () => ({ shelf: 'top' }) })
})
