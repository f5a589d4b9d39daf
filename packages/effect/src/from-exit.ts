import { failure, success, type Result } from '@tidemark/core'
import type * as Cause from 'effect/Cause'
import * as Exit from 'effect/Exit'

/** Turns an `Exit` into a `Result` whose error is the whole `Cause`, defects and interruptions too. */
export function fromExit<A, E>(exit: Exit.Exit<A, E>): Result<A, Cause.Cause<E>> {
  return Exit.isSuccess(exit) ? success(exit.value) : failure(exit.cause)
}
