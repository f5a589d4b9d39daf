import { expect, test } from 'vitest'
import {
  equals,
  failure,
  loading,
  optimistic,
  refreshing,
  settle,
  success,
  withMeta,
} from './index.js'

test('a difference in any field but meta and previous shows', () => {
  const distinct = () => [
    loading(),
    loading({ loaded: 0 }),
    loading({ loaded: 1 }),
    loading({ loaded: 1, total: NaN }),
    { ...loading(), attempt: 2 },
    { ...loading(), error: undefined },
    success(0),
    success(-0),
    success(NaN),
    refreshing(0),
    { ...refreshing(0), placeholder: true as const },
    failure(),
    failure(null),
    settle(success(), failure()),
  ]
  for (const [i, a] of distinct().entries()) {
    for (const [j, b] of distinct().entries()) expect(equals(a, b), `${i}, ${j}`).toBe(i === j)
  }
})

test('meta and previous do not count', () => {
  expect(equals(withMeta(optimistic(2, success(1)), { page: 1 }), optimistic(2))).toBe(true)
})

test('data and errors are compared by identity, or by the functions given', () => {
  const state = () => settle(success({ id: 1 }), failure(new Error('e')))
  const sameId = (a: { id: number }, b: { id: number }) => a.id === b.id
  expect(equals(state(), state())).toBe(false)
  expect(equals(state(), state(), sameId)).toBe(false)
  expect(equals(state(), state(), sameId, (a, b) => a.message === b.message)).toBe(true)
})

test('the functions are called only when both states hold a value', () => {
  const never = () => expect.unreachable()
  expect(equals(loading(), loading(), never, never)).toBe(true)
  expect(equals(settle(success(1), failure('e')), failure('e'), never)).toBe(false)
})
