import { expectTypeOf, test } from 'vitest'
import { failure, flatMap, flatten, map, mapError, recover, success } from './index.js'
import type { RemoteData, Result } from './index.js'

declare const state: RemoteData<number, 'a'>
declare const result: Result<string, 'b'>

test('a transform gives a Result when every part is one', () => {
  expectTypeOf(map(result, Number)).toEqualTypeOf<Result<number, 'b'>>()
  expectTypeOf(map(state, String)).toEqualTypeOf<RemoteData<string, 'a'>>()
  expectTypeOf(mapError(result, (e) => [e])).toEqualTypeOf<Result<string, 'b'[]>>()
  expectTypeOf(flatMap(result, () => success())).toEqualTypeOf<Result<undefined, 'b'>>()
  // @ts-expect-error: the second part may be busy
  flatMap(result, () => state) satisfies Result<number, 'a' | 'b'>
})

test('errors join as unions', () => {
  const checked = flatMap(result, (text) => (text ? success(text.length) : failure('empty')))
  expectTypeOf(checked).toEqualTypeOf<Result<number, 'b' | 'empty'>>()
  expectTypeOf(flatMap(state, () => result)).toEqualTypeOf<RemoteData<string, 'a' | 'b'>>()
  expectTypeOf(flatten(map(state, () => result))).toEqualTypeOf<RemoteData<string, 'a' | 'b'>>()
  // @ts-expect-error: one error is left out
  checked satisfies Result<number, 'b'>
})

test('flatMap and flatten need a state to go on with', () => {
  // @ts-expect-error: this is a job for map
  flatMap(state, (n) => n + 1)
  // @ts-expect-error: the data is no state
  flatten(state)
})

test('recover removes the error only from a Result', () => {
  expectTypeOf(recover(result, () => success(0))).toEqualTypeOf<Result<string | number, never>>()
  expectTypeOf(recover(result, () => state)).toEqualTypeOf<RemoteData<string | number, 'a'>>()
  expectTypeOf(recover(state, () => success(0))).toEqualTypeOf<RemoteData<number, 'a'>>()
  // @ts-expect-error: a busy state may still hold the error
  recover(state, () => success(0)) satisfies RemoteData<number, never>
})
