import {
  createResource,
  failure,
  fromResult,
  pollEvery,
  retryOnError,
  success,
  type Outcome,
  type RemoteData,
} from '@tidemark/core'
import { EMPTY, of, retry, Subject, type BehaviorSubject, type Observable } from 'rxjs'
import { expectTypeOf, it } from 'vitest'
import { resource, switchLoad, task, toObservable, type RxResource, type RxTask } from './index.js'

type States<A, E = Error> = Observable<RemoteData<A, E>>
declare const id$: BehaviorSubject<number | undefined>
const checked = fromResult((id: number) => (id ? success('a') : failure('no-id')))

it('infers the data of Observable, promise and plain loaders', () => {
  expectTypeOf(resource(() => of('a'))).toEqualTypeOf<RxResource<string>>()
  expectTypeOf(resource(() => new Subject<string>())).toEqualTypeOf<RxResource<string>>()
  expectTypeOf(resource(async () => [1])).toEqualTypeOf<RxResource<number[]>>()
  expectTypeOf(resource(() => 1)).toEqualTypeOf<RxResource<number>>()
  expectTypeOf(resource(() => EMPTY)).toEqualTypeOf<RxResource<never>>()
  const mixed = resource((id: number) => (id ? of('a') : Promise.resolve('b')), { input: id$ })
  expectTypeOf(mixed).toEqualTypeOf<RxResource<string, Error, number>>()
})

it('infers the input, and the errors of catch and fromResult', () => {
  expectTypeOf(resource((id) => of(id + 1), { input: id$ }).state$).toEqualTypeOf<States<number>>()
  expectTypeOf(resource(checked, { input: id$, catch: () => 500 })).toEqualTypeOf<
    RxResource<string, number | 'no-id', number>
  >()
  expectTypeOf(task(checked)).toEqualTypeOf<RxTask<string, Error | 'no-id', number>>()
  expectTypeOf(task((id: number) => of(id)).run(1)).toEqualTypeOf<Promise<Outcome<number>>>()
  expectTypeOf(toObservable(createResource(() => 1))).toEqualTypeOf<States<number>>()
})

it('lets neither initial nor a plugin widen the types', () => {
  const made = resource(() => of({ done: false }), {
    initial: success({ done: true }),
    use: [retryOnError(), pollEvery((state) => (state.data?.done ? undefined : 1))],
  })
  expectTypeOf(made.state$).toEqualTypeOf<States<{ done: boolean }>>()
  // @ts-expect-error the data is a string
  resource(() => of('a'), { initial: success(1) })
})

it('refuses the usual slips', () => {
  // @ts-expect-error the loader needs an input
  resource((id: number) => of(id))
  // @ts-expect-error the input is of another type
  resource((id: string) => of(id), { input: id$ })
  // @ts-expect-error a value where its Observable belongs
  resource((id: number) => of(id), { input: id$.value })
  // @ts-expect-error an Observable where a loader belongs
  resource(of(1))
  // @ts-expect-error an operator is no plugin
  resource(() => of(1), { use: [retry(3)] })
  // @ts-expect-error a task does not poll
  task(() => of(1), { use: [pollEvery(1)] })
})

it('infers the input of switchLoad from its source', () => {
  const ids = of(1)
  expectTypeOf(ids.pipe(switchLoad((id) => of(id.toFixed())))).toEqualTypeOf<States<string>>()
  expectTypeOf(
    ids.pipe(switchLoad(async (id, { signal }) => !signal.aborted && id > 1)),
  ).toEqualTypeOf<States<boolean>>()
  expectTypeOf(ids.pipe(switchLoad(() => of('a')))).toEqualTypeOf<States<string>>()
  expectTypeOf(ids.pipe(switchLoad(checked))).toEqualTypeOf<States<string, Error | 'no-id'>>()
  const tuned = ids.pipe(
    switchLoad((id) => of(id), { catch: String, keepPrevious: true, use: [pollEvery(1)] }),
  )
  expectTypeOf(tuned).toEqualTypeOf<States<number, string>>()
  const inline = ids.pipe(switchLoad(fromResult((id) => (id > 0 ? success(id) : failure('low')))))
  expectTypeOf(inline).toEqualTypeOf<States<number, Error | 'low'>>()
  // @ts-expect-error the source holds numbers
  ids.pipe(switchLoad((name: string) => name))
  // @ts-expect-error the source is the input
  ids.pipe(switchLoad((id) => id, { input: ids }))
})

it("takes the input's type from the loader, even beside a narrower source", () => {
  const find = async (id: number | null) => id
  const { load } = resource(find, { input: new Subject<number>() })
  expectTypeOf(load).parameter(0).toEqualTypeOf<number | null>()
})

it("types an edit's reply from the Observable that its send gives", async () => {
  const { mutate } = resource(() => of(1))
  const update = (count: number) => count + 1
  const saved = await mutate({ update, send: () => of('ok'), commit: (_, reply) => reply.length })
  expectTypeOf(saved.data).toEqualTypeOf<string | undefined>()
  // @ts-expect-error -- the reply is a string
  void mutate({ update, send: () => of('ok'), commit: (_, reply: number) => reply })
})
