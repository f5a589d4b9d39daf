import fc from 'fast-check'
import { expect, test } from 'vitest'
import { progresses, resultsOf, seeded, states, values } from '../../test/arbitraries.js'
import {
  failure,
  hasData,
  isBusy,
  isRemoteData,
  loading,
  notAsked,
  optimistic,
  refreshing,
  rollback,
  setProgress,
  settle,
  startLoading,
  stopLoading,
  success,
  withMeta,
  type RemoteData,
} from './index.js'

type State = RemoteData<unknown, unknown>

const progress = { loaded: 1 }
const meta = { page: 1 }
const stale = { status: 'refreshing', data: 1, placeholder: true } as const

test('startLoading changes the status alone, and stopLoading undoes it', () => {
  fc.assert(
    fc.property(
      states.filter((state) => !isBusy(state)),
      (state) => {
        const started = startLoading(state)
        expect(started).toStrictEqual({
          ...state,
          status: hasData(state) ? 'refreshing' : 'loading',
        })
        expect(startLoading(started)).toBe(started)
        expect(stopLoading(started)).toStrictEqual(state)
        expect(stopLoading(state)).toBe(state)
        expect(setProgress(state, progress)).toBe(state)
      },
    ),
    seeded,
  )
})

test('stopLoading drops progress and attempt', () => {
  const running = { progress, attempt: 2 }
  expect(stopLoading({ ...loading(), ...running })).toStrictEqual(notAsked())
  expect(stopLoading({ ...refreshing(1), ...running })).toStrictEqual(success(1))
  expect(stopLoading({ ...loading(), ...running, error: 0 })).toStrictEqual(failure(0))
})

test('a stopped placeholder is not asked, unless it has an error', () => {
  expect(stopLoading(withMeta(stale, meta))).toStrictEqual(withMeta(notAsked(), meta))
  expect(stopLoading({ ...stale, error: 0 })).toStrictEqual({
    ...stale,
    status: 'failure',
    error: 0,
  })
})

test.each([loading({ loaded: 0, total: 2 }), withMeta(stale, meta)])(
  'setProgress replaces that of $status',
  (state) => {
    expect(setProgress(state, progress)).toStrictEqual({ ...state, progress })
  },
)

test('on an optimistic state the three steps act on previous', () => {
  const steps: ((state: State) => State)[] = [
    startLoading,
    stopLoading,
    (state) => setProgress(state, progress),
  ]
  for (const step of steps) {
    for (const previous of [success(1), refreshing(1), loading()]) {
      const edited = withMeta(optimistic(2, previous), meta)
      expect(step(edited)).toStrictEqual({ ...edited, previous: step(previous) })
      expect(step(edited) === edited).toBe(step(previous) === previous)
    }
    expect(step(optimistic(2))).toStrictEqual(optimistic(2))
  }
})

test('rollback gives previous, not asked, or the state as it is', () => {
  const confirmed = refreshing(1)
  expect(rollback(optimistic(2, confirmed))).toBe(confirmed)
  expect(rollback(optimistic(2))).toStrictEqual(notAsked())
  expect(rollback(confirmed)).toBe(confirmed)
})

test('settle takes a success as it is', () => {
  const result = withMeta(success(2), meta)
  expect(settle(stale, result)).toBe(result)
})

test('settle adds the confirmed data and its placeholder mark to a failure', () => {
  const result = withMeta(failure('new'), meta)
  const retrying = { ...stale, error: 'old', progress, attempt: 2 }
  expect(settle(retrying, result)).toStrictEqual({ ...result, data: 1, placeholder: true })
  expect(settle(optimistic(2, success()), result)).toStrictEqual({ ...result, data: undefined })
  expect(settle(optimistic(2), result)).toBe(result)
  expect(settle(loading(progress), result)).toBe(result)
})

test('every step gives a well-formed state, and leaves its argument alone', () => {
  fc.assert(
    fc.property(states, progresses, resultsOf(values, values), (state, report, result) => {
      const before = structuredClone(state)
      const next = [
        startLoading(state),
        stopLoading(state),
        setProgress(state, report),
        rollback(state),
        settle(state, result),
      ]
      expect(next.filter((it): boolean => !isRemoteData(it))).toStrictEqual([])
      expect(state).toStrictEqual(before)
    }),
    seeded,
  )
})
