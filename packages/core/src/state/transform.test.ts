import { expect, test } from 'vitest'
import {
  failure,
  flatMap,
  flatten,
  loading,
  map,
  mapError,
  notAsked,
  optimistic,
  recover,
  refreshing,
  settle,
  startLoading,
  success,
  withMeta,
} from './index.js'

const meta = { page: 1 }
const kept = settle(success(1), failure('e'))
const unreachable = () => expect.unreachable()

test('map and mapError carry meta along, and transform previous', () => {
  const edited = (data: number, under: number, error: string) =>
    withMeta(optimistic(data, withMeta(settle(success(under), failure(error)), meta)), meta)
  expect(map(edited(2, 1, 'e'), (n) => n * 10)).toStrictEqual(edited(20, 10, 'e'))
  expect(mapError(edited(2, 1, 'e'), (e) => `${e}!`)).toStrictEqual(edited(2, 1, 'e!'))
  expect(map(withMeta(success(1), meta), String)).toStrictEqual(withMeta(success('1'), meta))
})

test('mapError reaches the error of a busy state, undefined too', () => {
  expect(mapError(startLoading(failure()), String)).toStrictEqual({
    status: 'loading',
    error: 'undefined',
  })
  expect(mapError(loading(), unreachable)).toStrictEqual(loading())
})

test.each([notAsked(), loading(), failure('e')])('$status without data stays itself', (bare) => {
  const state = withMeta(bare, meta)
  expect(map(state, unreachable)).toBe(state)
  expect(flatMap(state, unreachable)).toBe(state)
})

test("flatMap on a success returns the function's result untouched", () => {
  const next = withMeta(optimistic(2, success(1)), meta)
  expect(flatMap(withMeta(success(1), { other: 1 }), () => next)).toBe(next)
  expect(flatten(success(next))).toBe(next)
})

test('flatMap goes on past a failure that has data', () => {
  expect(flatMap(kept, (n) => success(n + 1))).toStrictEqual({ ...kept, data: 2 })
  expect(flatMap(kept, () => loading())).toStrictEqual(failure('e'))
})

test('a state that flatMap joins has no meta and no previous', () => {
  const edited = withMeta(optimistic(2, success(1)), meta)
  expect(flatMap(edited, () => edited)).toStrictEqual(optimistic(2))
})

test('data that looks like a state stays data', () => {
  expect(map(success(1), failure)).toStrictEqual(success(failure(1)))
})

test('recover replaces failures only', () => {
  expect(recover(failure('e'), success)).toStrictEqual(success('e'))
  expect(recover(kept, refreshing)).toStrictEqual(refreshing('e'))
  const retrying = startLoading(kept)
  expect(recover(retrying, unreachable)).toBe(retrying)
})
