import { expectTypeOf, test } from 'vitest'
import {
  failure,
  fromNullable,
  loading,
  notAsked,
  optimistic,
  refreshing,
  success,
} from './index.js'
import type { FailureWithoutData, NotAsked, RemoteData, Result, Success } from './index.js'

declare const text: string | undefined

test('success infers with no argument, with one, and point-free', () => {
  expectTypeOf(success()).toEqualTypeOf<Success<undefined>>()
  expectTypeOf(success(1)).toEqualTypeOf<Success<number>>()
  expectTypeOf(success(text)).toEqualTypeOf<Success<string | undefined>>()
  expectTypeOf([1].map(success)).toEqualTypeOf<Success<number>[]>()
  expectTypeOf(Promise.resolve(1).then(success)).toEqualTypeOf<Promise<Success<number>>>()
  success() satisfies Result<void>
  // @ts-expect-error: undefined is no number
  success() satisfies Result<number>
  // @ts-expect-error: meta is added by withMeta
  success(1, { page: 1 })
})

test('failure keeps a literal type', () => {
  const gone = failure('not-found')
  expectTypeOf(gone).toEqualTypeOf<FailureWithoutData<'not-found'>>()
  expectTypeOf(failure({ kind: 'gone' }).error.kind).toEqualTypeOf<'gone'>()
  expectTypeOf(failure()).toEqualTypeOf<FailureWithoutData<undefined>>()
  expectTypeOf([1].map(failure)).toEqualTypeOf<FailureWithoutData<number>[]>()
  // @ts-expect-error: another literal
  gone satisfies Result<number, 'forbidden'>
  // @ts-expect-error: undefined is no Error
  failure() satisfies Result<number>
})

test('what is made fits a declared state, with no annotation', () => {
  const states: RemoteData<{ role: 'admin' }, string[]>[] = [
    notAsked(),
    loading(),
    success({ role: 'admin' }),
    failure(['no name']),
    refreshing({ role: 'admin' }),
    optimistic({ role: 'admin' }),
    optimistic({ role: 'admin' }, loading()),
  ]
  // @ts-expect-error: no such role
  states.push(success({ role: 'guest' }))
})

test('fromNullable takes null and undefined out', () => {
  expectTypeOf(fromNullable(text)).toEqualTypeOf<NotAsked | Success<string>>()
  // @ts-expect-error: it may be not asked
  fromNullable(text) satisfies Result<string>
})
