import * as RD from '@tidemark/core'
import { expect, test } from 'vitest'

test('success, failure and pending are success, failure and loading, each with its guard', () => {
  const states = [RD.success(1), RD.failure('down'), RD.loading()]
  expect(states.map(RD.isSuccess)).toEqual([true, false, false])
  expect(states.map(RD.isFailure)).toEqual([false, true, false])
  expect(states.map(RD.isLoading)).toEqual([false, false, true])
})
