import * as RD from '@tidemark/core'
import { Effect, Exit } from 'effect'
import { expect, test } from 'vitest'
import { toEffect } from './to-effect.js'

test.each([RD.success(1), RD.refreshing(1), RD.optimistic(1, RD.success(0))])(
  '$status yields its data',
  (state) => {
    const next = Effect.gen(function* () {
      return (yield* toEffect(state)) + 1
    })
    expect(Effect.runSync(next)).toBe(2)
  },
)

test.each(['down', undefined, null, 0])(
  'a failure fails with %o, even if it kept data',
  (error) => {
    const state = RD.settle(RD.success(1), RD.failure(error))
    expect(Effect.runSyncExit(toEffect(state))).toEqual(Exit.fail(error))
  },
)

test.each([RD.notAsked(), RD.loading(), RD.startLoading(RD.failure('down'))])(
  '$status fails with a NoDataError that catchTag finds',
  (state) => {
    const caught = Effect.catchTag(toEffect(state), 'NoDataError', Effect.succeed)
    expect(Effect.runSync(caught)).toBeInstanceOf(RD.NoDataError)
  },
)
