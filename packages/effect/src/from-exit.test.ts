import { assertFailure, assertSuccess } from '@tidemark/testing'
import { Cause, Exit } from 'effect'
import { expect, test } from 'vitest'
import { fromExit } from './from-exit.js'

test('a successful exit is a success', () => {
  assertSuccess(fromExit(Exit.succeed(0)), 0)
})

test.each([Cause.fail('down'), Cause.die('bug'), Cause.interrupt(1)])(
  'the error is the whole cause, %s',
  (cause) => {
    const state = fromExit(Exit.failCause(cause))
    assertFailure(state)
    expect(state.error).toBe(cause)
  },
)
