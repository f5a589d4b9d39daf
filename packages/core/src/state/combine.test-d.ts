import { expectTypeOf, test } from 'vitest'
import { combine, combineAll, failure, firstFailure, partition, success } from './index.js'
import type { Failure, RemoteData, Result } from './index.js'

declare const state: RemoteData<number, 'a'>
declare const result: Result<string, 'b'>

test("combine keeps a tuple's positions", () => {
  expectTypeOf(combine([state, result])).toEqualTypeOf<RemoteData<[number, string], 'a' | 'b'>>()
  expectTypeOf(combine([result, success(1)])).toEqualTypeOf<Result<[string, number], 'b'>>()
  expectTypeOf(combine([result] as const)).toEqualTypeOf<Result<[string], 'b'>>()
  expectTypeOf(combine([])).toEqualTypeOf<Result<[], never>>()
  expectTypeOf(combine([success(1), failure('c')])).toEqualTypeOf<Result<[number, never], 'c'>>()
  // @ts-expect-error: the positions are swapped
  combine([state, result]) satisfies RemoteData<[string, number], 'a' | 'b'>
})

test("combine keeps a record's keys, those of an interface too", () => {
  interface Parts {
    readonly count: typeof state
  }
  const parts: Parts = { count: state }
  expectTypeOf(combine(parts)).toEqualTypeOf<RemoteData<{ count: number }, 'a'>>()
  expectTypeOf(combine({ name: result })).toEqualTypeOf<Result<{ name: string }, 'b'>>()
  // @ts-expect-error: no such key
  expectTypeOf(combine({ name: result }).data?.count)
})

test('combine takes arrays and open records, and nothing but states', () => {
  const byId: Record<string, typeof state> = {}
  expectTypeOf(combine(Object.values(byId))).toEqualTypeOf<RemoteData<number[], 'a'>>()
  expectTypeOf(combine(byId)).toEqualTypeOf<RemoteData<Record<string, number>, 'a'>>()
  // @ts-expect-error: a number is no state
  combine([state, 1])
  // @ts-expect-error: one state is no record of states
  combine(state)
})

test('combineAll has an array of errors', () => {
  expectTypeOf(combineAll([result, failure('c')]).error).toEqualTypeOf<('b' | 'c')[] | undefined>()
  // @ts-expect-error: the error is an array
  combineAll([result]) satisfies Result<[string], 'b'>
})

test('the list functions join the types of their parts', () => {
  expectTypeOf(partition([state, result])).toEqualTypeOf<{
    data: (number | string)[]
    errors: ('a' | 'b')[]
  }>()
  expectTypeOf(firstFailure([state])).toEqualTypeOf<Failure<number, 'a'> | undefined>()
  // @ts-expect-error: there may be none
  expectTypeOf(firstFailure([state]).error)
})
