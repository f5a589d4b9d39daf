import { expectTypeOf, test } from 'vitest'
import * as RD from './index.js'
import type { Outcome, Progress, RemoteData, Result } from './index.js'

type User = { name: string }
declare const state: RemoteData<User>
declare const result: Result<User>
declare const outcome: Outcome<User>

test('every field can be read on the whole union, and status narrows', () => {
  expectTypeOf(state.data?.name).toEqualTypeOf<string | undefined>()
  expectTypeOf(state.progress).toEqualTypeOf<Progress | undefined>()
  expectTypeOf(state.error).toEqualTypeOf<Error | undefined>()
  expectTypeOf(state.attempt).toEqualTypeOf<number | undefined>()
  expectTypeOf(state.placeholder).toEqualTypeOf<true | undefined>()
  if (state.status === 'success') expectTypeOf(state.data).toEqualTypeOf<User>()
  if (state.status === 'failure') expectTypeOf(state.error).toEqualTypeOf<Error>()
  // @ts-expect-error: there may be no data
  expectTypeOf(state.data.name)
  // @ts-expect-error: a state is readonly
  state.status = 'loading'
})

test('a Result is an Outcome, and an Outcome is a RemoteData', () => {
  result satisfies Outcome<User>
  outcome satisfies RemoteData<User>
  // @ts-expect-error: it may be not asked
  outcome satisfies Result<User>
  // @ts-expect-error: the failure of a Result has no data
  ;({ status: 'failure', error: 1, data: 1 }) satisfies Result<number, number>
})

test('steps keep the type of a stored state, in generic code too', () => {
  const reduce = <A, E>(stored: RemoteData<A, E>, data: A, error: E): RemoteData<A, E>[] => [
    RD.startLoading(stored),
    RD.stopLoading(stored),
    RD.setProgress(stored, { loaded: 1 }),
    RD.rollback(stored),
    RD.settle(stored, RD.success(data)),
    RD.settle(stored, RD.failure(error)),
    RD.optimistic(data, stored),
    RD.withMeta(stored, { page: 1 }),
    RD.map(stored, () => data),
    RD.mapError(stored, () => error),
    RD.flatMap(stored, () => stored),
    RD.map(RD.combine([stored, stored]), ([first]) => first),
  ]
  expectTypeOf(reduce).toBeFunction()
  expectTypeOf(RD.startLoading(result)).toEqualTypeOf<RemoteData<User>>()
  // @ts-expect-error: only a Result settles a state
  RD.settle(state, RD.loading())
  // @ts-expect-error: the error is of another type
  RD.settle(state, RD.failure('gone')) satisfies RemoteData<User>
})

test('reading gives the data or the fallback', () => {
  expectTypeOf(RD.getOr(state, null)).toEqualTypeOf<User | null>()
  expectTypeOf(
    RD.getOr(
      RD.map(state, (user) => [user]),
      [],
    ),
  ).items.toEqualTypeOf<User>()
  expectTypeOf(RD.getOrElse(result, ({ error }) => error)).toEqualTypeOf<User | Error>()
  expectTypeOf(RD.getOrThrow(state)).toEqualTypeOf<User>()
  // @ts-expect-error: it may be the fallback
  RD.getOr(state, null) satisfies User
})

test("equals hands its functions the states' own types", () => {
  RD.equals(
    state,
    result,
    (a, b) => a.name === b.name,
    (a, b) => a.message === b.message,
  )
  // @ts-expect-error: a user has no id
  RD.equals(state, state, (a, b) => a.id === b.id)
})

test('toWire keeps the types, and fromWire knows none unless told', () => {
  const wire = RD.toWire(state)
  expectTypeOf(wire).toEqualTypeOf<RD.Wire<User, Error>>()
  expectTypeOf(RD.fromWire(wire)).toEqualTypeOf<
    Result<RemoteData<unknown, unknown>, RD.WireError>
  >()
  expectTypeOf(RD.getOrThrow(RD.fromWire<User, Error>(wire))).toEqualTypeOf<RemoteData<User>>()
  // @ts-expect-error: the data is of another type
  wire satisfies RD.Wire<number>
  // @ts-expect-error: the data is unknown
  expectTypeOf(RD.getOrThrow(RD.fromWire(wire)).data?.name)
})
