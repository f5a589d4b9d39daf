import { expectTypeOf, test } from 'vitest'
import { attempt, type Result } from './index.js'

declare const later: Promise<number>
declare const either: () => string | Promise<number>
declare const fail: () => never

test('attempt gives a Result, a promise of one, or either, as its function does', () => {
  expectTypeOf(attempt(() => Math.random() > 0.5)).toEqualTypeOf<Result<boolean>>()
  expectTypeOf(attempt(() => {})).toEqualTypeOf<Result<void>>()
  expectTypeOf(attempt(later)).toEqualTypeOf<Promise<Result<number>>>()
  expectTypeOf(attempt(() => later)).toEqualTypeOf<Promise<Result<number>>>()
  expectTypeOf(attempt(either)).toEqualTypeOf<Result<string> | Promise<Result<number>>>()
  // @ts-expect-error: it must be awaited
  expectTypeOf(attempt(either).status)
  // @ts-expect-error: neither a function nor a promise
  void attempt(1)
})

test('a function that never returns gives a Result', () => {
  expectTypeOf(attempt(fail)).toEqualTypeOf<Result<never>>()
})

test('a function that returns any gives a Result, and one that returns unknown gives either', () => {
  expectTypeOf(attempt(() => JSON.parse('1')).data).toBeAny()
  expectTypeOf(attempt((): unknown => 1)).toEqualTypeOf<
    Result<unknown> | Promise<Result<unknown>>
  >()
})

test('the error is what the second argument returns', () => {
  expectTypeOf(attempt(() => 1, String)).toEqualTypeOf<Result<number, string>>()
  expectTypeOf(attempt(later, String)).toEqualTypeOf<Promise<Result<number, string>>>()
  // @ts-expect-error: without one, it is an Error
  void (attempt(later) satisfies Promise<Result<number, string>>)
})
