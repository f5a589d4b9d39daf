import {
  createResource,
  failure,
  fromResult,
  pollEvery,
  retryOnError,
  success,
  type Outcome,
  type RemoteData,
  type Result,
} from '@tidemark/core'
import { expectTypeOf, it } from 'vitest'
import { computed, ref, shallowRef, toRef } from 'vue'
import { fromPromise, toShallowRef, useResource, useTask } from './index.js'

const find = async (id: number) => ({ id })
type User = Awaited<ReturnType<typeof find>>
const checked = fromResult((id: number) => (id ? success(id) : failure('no-id')))

it('the refs and the controls take their types from the loader', () => {
  const { state, data, error, busy, load, mutate } = useResource(find, { input: ref(1) })
  expectTypeOf(state.value).toEqualTypeOf<RemoteData<User>>()
  expectTypeOf([data.value, error.value, busy.value] as const).toEqualTypeOf<
    readonly [User | undefined, Error | undefined, boolean]
  >()
  expectTypeOf(load).toEqualTypeOf<(input: number) => Promise<Outcome<User>>>()
  expectTypeOf(mutate({ update: (user) => user, send: async (id) => id.toFixed() })).toEqualTypeOf<
    Promise<Result<string>>
  >()
  // @ts-expect-error the refs are readonly
  data.value = undefined
})

it('the input is any ref or getter, which may hold undefined', () => {
  useResource(find, { input: ref<number>() })
  useResource(find, { input: shallowRef(1) })
  useResource(find, { input: computed(() => 1) })
  useResource(find, { input: toRef(() => 1) })
  useResource(find, { input: () => undefined, use: [retryOnError(), pollEvery(1)] })
  useResource((id) => expectTypeOf(id).toBeNumber(), { input: ref(1) })
  useResource((_id: number | null) => 1, { input: ref(null) })
  // @ts-expect-error a value is no ref
  useResource(find, { input: ref(1).value })
  // @ts-expect-error the loader takes a number
  useResource(find, { input: ref('1') })
  // @ts-expect-error the loader does not take null
  useResource(find, { input: ref<number | null>(null) })
})

it('a loader that needs an input demands `input` or `manual`', () => {
  useResource(() => 1)
  useResource(find, { manual: true })
  // @ts-expect-error no options
  useResource(find)
  // @ts-expect-error no input
  useResource(find, { keepPrevious: true })
  // @ts-expect-error a promise is no loader
  useResource(find(1))
})

it('the error joins `catch` and `fromResult`, and `initial` widens nothing', () => {
  const { error } = useResource(checked, { input: ref(1), catch: () => 500 })
  expectTypeOf(error.value).toEqualTypeOf<number | 'no-id' | undefined>()
  // @ts-expect-error the data is a user
  useResource(find, { input: ref(1), initial: success('Ada') })
})

it('a task is typed likewise, and refuses plugins for resources', () => {
  expectTypeOf(useTask(checked).run(1)).toEqualTypeOf<Promise<Outcome<number, Error | 'no-id'>>>()
  // @ts-expect-error a task does not poll
  useTask(find, { use: [pollEvery(1)] })
})

it('fromPromise and toShallowRef give readonly refs of states', () => {
  const promised = fromPromise(find(1), { catch: String })
  const view = toShallowRef(createResource(find, { manual: true }))
  expectTypeOf(promised.value).toEqualTypeOf<RemoteData<User, string>>()
  expectTypeOf(view.value).toEqualTypeOf<RemoteData<User>>()
  // @ts-expect-error readonly
  promised.value = success({ id: 1 })
  // @ts-expect-error readonly
  view.value = success({ id: 1 })
})

it("takes the input's type from the loader, even beside a narrower source", () => {
  const find = async (id: number | null) => id
  const { load } = useResource(find, { input: ref(1) })
  expectTypeOf(load).parameter(0).toEqualTypeOf<number | null>()
})

it('a getter keeps the literals of the input that it builds', () => {
  const count = (search: { shelf: 'new' | 'old' }) => search.shelf.length
  useResource(count, { input: () => ({ shelf: 'old' }) })
  useResource(count, { input: () => (Math.random() ? { shelf: 'old' } : undefined) })
  // @ts-expect-error there is no such shelf
  useResource(count, { input: () => ({ shelf: 'top' }) })
})
