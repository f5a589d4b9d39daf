import * as RD from '@tidemark/core'
import { sequenceS, sequenceT } from 'fp-ts/lib/Apply.js'
import { traverse } from 'fp-ts/lib/Array.js'
import type { Either } from 'fp-ts/lib/Either.js'
import { pipe } from 'fp-ts/lib/function.js'
import { some, type Option } from 'fp-ts/lib/Option.js'
import { expectTypeOf, test } from 'vitest'
import * as F from './index.js'

declare const count: F.RemoteData<'down', number>
declare const label: F.RemoteData<'down', string>
declare const flag: F.RemoteData<'slow', boolean>

test('the error comes first, and the values are core states', () => {
  expectTypeOf<F.RemoteData<'down', number>>().toEqualTypeOf<RD.RemoteData<number, 'down'>>()
  // @ts-expect-error: the data is the second type argument
  RD.success(1) satisfies F.RemoteData<number, string>
})

test('sequenceS, sequenceT and traverse infer their results', () => {
  expectTypeOf(sequenceS(F.remoteData)({ count, label })).toEqualTypeOf<
    F.RemoteData<'down', { count: number; label: string }>
  >()
  expectTypeOf(sequenceT(F.remoteData)(count, label)).toEqualTypeOf<
    F.RemoteData<'down', [number, string]>
  >()
  expectTypeOf(traverse(F.remoteData)(() => label)([1])).toEqualTypeOf<
    F.RemoteData<'down', string[]>
  >()
})

test('pipe infers each step, and errors join as a union', () => {
  const result = pipe(
    count,
    F.map((n) => (yes: boolean) => (yes ? n : 0)),
    F.ap(flag),
    F.chain((n) => (n > 0 ? RD.success(n.toFixed()) : RD.failure('zero'))),
  )
  expectTypeOf(result).toEqualTypeOf<F.RemoteData<'down' | 'slow' | 'zero', string>>()
  const trim = F.map((text: string) => text.trim())
  // @ts-expect-error: the data is a number
  pipe(count, trim)
})

test("core's constructors need no annotation", () => {
  const add = (a: number) => (b: number) => (c: number) => a + b + c
  expectTypeOf(F.append(RD.success(1), RD.success('b'))).toEqualTypeOf<
    F.RemoteData<never, [number, string]>
  >()
  expectTypeOf(F.append(count, flag)).toEqualTypeOf<
    F.RemoteData<'down' | 'slow', [number, boolean]>
  >()
  expectTypeOf(F.map3(add, RD.success(1), RD.loading(), RD.failure('down'))).toEqualTypeOf<
    F.RemoteData<'down', number>
  >()
  // @ts-expect-error: the second state holds a string
  F.map2(add, count, label)
})

test('fold infers its handlers in both spellings', () => {
  const size = (text: string) => text.length
  expectTypeOf(
    pipe(
      label,
      F.fold(
        () => 0,
        () => 0,
        (e) => e.length,
        (a) => a.length,
      ),
    ),
  ).toBeNumber()
  expectTypeOf(
    F.fold(
      () => 0,
      () => 0,
      (e) => e.length,
      (a) => a.length,
      label,
    ),
  ).toBeNumber()
  const zero = () => 0
  // @ts-expect-error: the data is a number
  F.fold(zero, zero, size, size, count)
})

test('conversions keep both types', () => {
  expectTypeOf(F.toEither(count)).toEqualTypeOf<Either<'down' | RD.NoDataError, number>>()
  expectTypeOf(F.toOption(count)).toEqualTypeOf<Option<number>>()
  expectTypeOf(F.fromOption('none')(some(1))).toEqualTypeOf<F.RemoteData<string, number>>()
})

test('a step that cannot fail adds no error', () => {
  expectTypeOf(
    pipe(
      count,
      F.chain((n) => RD.success([n])),
    ),
  ).toEqualTypeOf<F.RemoteData<'down', number[]>>()
  expectTypeOf(pipe(RD.success(1), F.map(String))).toEqualTypeOf<F.RemoteData<never, string>>()
  expectTypeOf(F.toEither(RD.success(1))).toEqualTypeOf<Either<RD.NoDataError, number>>()
  expectTypeOf(F.toOption(RD.loading())).toEqualTypeOf<Option<never>>()
})

test('the functions work in generic code', () => {
  function twice<E, A>(state: F.RemoteData<E, A>): F.RemoteData<E, A[]> {
    return pipe(
      F.map2((a) => (b) => [a, b], state, state),
      F.chain((both) => RD.success(both)),
    )
  }
  expectTypeOf(twice(count)).toEqualTypeOf<F.RemoteData<'down', number[]>>()
})
