import type { RemoteData } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'
import {
  assertEmpty,
  assertFailure,
  assertSuccess,
  assertSuccessTyped,
  assertSuccessWhich,
} from './assertions.js'

declare function get<A>(): RemoteData<A, 'down'>

test('assertSuccess narrows to the data', () => {
  const state = get<number>()
  // @ts-expect-error: there may be no data yet
  state.data.toFixed()
  assertSuccess(state)
  expectTypeOf(state.data).toEqualTypeOf<number>()
})

test('assertSuccessWhich hands the predicate the data, and narrows', () => {
  const state = get<number>()
  // @ts-expect-error: the data is a number
  assertSuccessWhich(get<number>(), (data: string) => data)
  assertSuccessWhich(state, (data) => expectTypeOf(data).toEqualTypeOf<number>())
  expectTypeOf(state.data).toEqualTypeOf<number>()
})

test('assertSuccessTyped narrows the data to the type that it names', () => {
  const [unsure, either, user] = [get<unknown>(), get<string | number>(), get<{ id: 1 }>()]
  assertSuccessTyped(unsure, 'bigint')
  expectTypeOf(unsure.data).toEqualTypeOf<bigint>()
  assertSuccessTyped(either, 'string')
  expectTypeOf(either.data).toEqualTypeOf<string>()
  assertSuccessTyped(user, 'object')
  expectTypeOf(user.data).toEqualTypeOf<{ id: 1 }>()
  // @ts-expect-error: typeof never gives this
  assertSuccessTyped(get(), 'array')
})

test('assertFailure narrows to the error, and there may still be data', () => {
  const state = get<number>()
  assertFailure(state)
  expectTypeOf(state.error).toEqualTypeOf<'down'>()
  expectTypeOf(state.data).toEqualTypeOf<number | undefined>()
})

test('assertEmpty narrows the data to undefined', () => {
  const state = get<number | undefined>()
  assertEmpty(state)
  expectTypeOf(state.data).toEqualTypeOf<undefined>()
})

test('one property can be asserted on again as its state changes', () => {
  const resource = { state: get<number>() }
  assertSuccess(resource.state, 1)
  assertFailure(resource.state, 'down')
  assertSuccess(resource.state, 2)
})
