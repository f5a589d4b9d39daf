import { expect, test } from 'vitest'
import { falsyValues } from '../../test/arbitraries.js'
import {
  attempt,
  failure,
  getOr,
  getOrElse,
  getOrThrow,
  loading,
  NoDataError,
  notAsked,
  optimistic,
  progressRatio,
  refreshing,
  settle,
  startLoading,
  success,
  throwIfFailure,
} from './index.js'

const thrownBy = (fn: () => void) => attempt(fn, (thrown) => thrown)

test.each(falsyValues)('%j is read as data from every state that has it', (data) => {
  const kept = settle(success(data), failure('e'))
  for (const state of [success(data), kept, refreshing(data), optimistic(data)]) {
    expect(getOr(state, 'fallback')).toBe(data)
    expect(getOrElse(state, () => 'fallback')).toBe(data)
  }
  for (const state of [success(data), startLoading(kept), optimistic(data)]) {
    expect(getOrThrow(state)).toBe(data)
    expect(() => throwIfFailure(state)).not.toThrow()
  }
})

test.each([notAsked(), loading(), failure('e')])(
  '$status without data gives the fallback',
  (state) => {
    expect(getOr(state, 'fallback')).toBe('fallback')
    expect(getOrElse(state, (given) => given)).toBe(state)
  },
)

test.each([...falsyValues, new Error('e')])(
  'a failure throws %j as it is, data or not',
  (error) => {
    for (const state of [failure(error), settle(success(1), failure(error))]) {
      expect(thrownBy(() => void getOrThrow(state))).toStrictEqual(failure(error))
      expect(thrownBy(() => throwIfFailure(state)).error).toBe(error)
    }
  },
)

test.each([notAsked(), loading(), startLoading(failure('e'))])(
  '$status throws NoDataError',
  (state) => {
    const { error } = thrownBy(() => getOrThrow(state))
    expect(error).toBeInstanceOf(NoDataError)
    expect(error).toMatchObject({
      name: 'NoDataError',
      _tag: 'NoDataError',
      message: expect.stringContaining(state.status),
    })
  },
)

test.each([
  [{ loaded: 1, total: 4 }, 0.25],
  [{ loaded: 0, total: 4 }, 0],
  [{ loaded: 9, total: 4 }, 1],
  [{ loaded: -1, total: 4 }, 0],
  [{ loaded: 1 }, undefined],
  [{ loaded: 0, total: 0 }, undefined],
  [{ loaded: 1, total: -1 }, undefined],
  [{ loaded: 1, total: NaN }, undefined],
  [{ loaded: 1, total: Infinity }, undefined],
  [{ loaded: NaN, total: 4 }, undefined],
  [undefined, undefined],
])('the ratio of %o is %s', (progress, ratio) => {
  expect(progressRatio(loading(progress))).toBe(ratio)
})
