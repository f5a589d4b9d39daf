import { expect, test } from 'vitest'
import {
  anyFailed,
  empty,
  failure,
  firstFailure,
  loading,
  partition,
  refreshing,
  settle,
  startLoading,
  success,
} from './index.js'

const kept = settle(success(1), failure('kept'))
const unfailed = [empty(), loading(), startLoading(failure('retried')), refreshing(2)]
const mixed = [...unfailed, kept, failure()]

test('only a failure counts as failed', () => {
  expect([anyFailed([]), anyFailed(unfailed), anyFailed(mixed)]).toStrictEqual([false, false, true])
  expect(firstFailure(unfailed)).toBeUndefined()
  expect(firstFailure(mixed)).toBe(kept)
})

test('partition takes data from states that have it, and errors from failures', () => {
  expect(partition(mixed)).toStrictEqual({ data: [undefined, 2, 1], errors: ['kept', undefined] })
})
