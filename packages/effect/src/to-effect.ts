import { getOrThrow, type NoDataError, type RemoteData, type Result } from '@tidemark/core'
import * as Effect from 'effect/Effect'

/** Succeeds with the data of a `Result`, or fails with its error. */
export function toEffect<A = never, E = never>(state: Result<A, E>): Effect.Effect<A, E>
/**
 * Lets you `yield*` a state. Success, refreshing and optimistic give their data. A failure fails
 * with its error, even if it kept data; not asked and loading fail with a `NoDataError`.
 *
 * @example
 * toEffect(state).pipe(Effect.catchTag('NoDataError', () => Effect.succeed(guest)))
 */
export function toEffect<A = never, E = never>(
  state: RemoteData<A, E>,
): Effect.Effect<A, E | NoDataError>
export function toEffect(state: RemoteData<unknown, unknown>): Effect.Effect<unknown, unknown> {
  return Effect.try({ try: () => getOrThrow(state), catch: (error) => error })
}
