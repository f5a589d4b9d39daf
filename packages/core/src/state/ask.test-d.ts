import { expectTypeOf, test } from 'vitest'
import {
  hasData,
  isBusy,
  isEmpty,
  isFailure,
  isRemoteData,
  isSuccess,
  throwIfFailure,
} from './index.js'
import type { Failure, RemoteData, Result, Success } from './index.js'

declare const state: RemoteData<number>
declare const list: RemoteData<number>[]

test('hasData narrows both ways', () => {
  const label = <A>(given: RemoteData<A>, show: (data: A) => string): RemoteData<string> => {
    if (!hasData(given)) return given
    // @ts-expect-error: its data is still an A
    given satisfies RemoteData<string>
    return { status: 'success', data: show(given.data) }
  }
  expectTypeOf(label).toBeFunction()
  if (hasData(state)) expectTypeOf(state.data).toEqualTypeOf<number>()
  else expectTypeOf(state.status).toEqualTypeOf<'notAsked' | 'loading' | 'failure'>()
})

test('guards narrow, also point-free', () => {
  if (list.every(isSuccess)) expectTypeOf(list[0]!.data).toEqualTypeOf<number>()
  expectTypeOf(list.filter(isSuccess)).toEqualTypeOf<Success<number>[]>()
  expectTypeOf(list.find(isFailure)).toEqualTypeOf<Failure<number> | undefined>()
  if (!isBusy(state)) expectTypeOf(state.status).toEqualTypeOf<'notAsked' | 'success' | 'failure'>()
  // @ts-expect-error: a failure may have no data
  list.filter(isFailure)[0]!.data satisfies number
})

test('a state that is not empty may still be a success', () => {
  const maybe = state as RemoteData<number | undefined>
  if (isEmpty(maybe)) expectTypeOf(maybe.data).toEqualTypeOf<undefined>()
  else if (isSuccess(maybe)) expectTypeOf(maybe.status).toEqualTypeOf<'success'>()
})

test('isRemoteData narrows what is unknown', () => {
  const value: unknown = state
  if (isRemoteData(value)) expectTypeOf(value).toEqualTypeOf<RemoteData<unknown, unknown>>()
})

test('throwIfFailure leaves the success of a Result', () => {
  const result = state as Result<number>
  // @ts-expect-error: it may still be a failure
  result.data satisfies number
  throwIfFailure(result)
  expectTypeOf(result).toEqualTypeOf<Success<number>>()
})
