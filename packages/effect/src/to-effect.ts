import { getOrThrow, type NoDataError, type RemoteData } from '@tidemark/core'
import * as Effect from 'effect/Effect'

type ValueOf<S> = S extends { status: 'failure' } ? never : S extends { data: infer A } ? A : never

type FailureOf<S> = S extends { error: infer E }
  ? E
  : S extends { data: unknown }
    ? never
    : NoDataError

/**
 * Lets you `yield*` a state. Success, refreshing and optimistic give their data. A failure fails
 * with its error, even if it kept data; not asked and loading fail with a `NoDataError`.
 *
 * @example
 * toEffect(state).pipe(Effect.catchTag('NoDataError', () => Effect.succeed(guest)))
 */
export function toEffect<S extends RemoteData<unknown, unknown>>(
  state: S,
): Effect.Effect<ValueOf<S>, FailureOf<S>>
export function toEffect(state: RemoteData<unknown, unknown>): Effect.Effect<unknown, unknown> {
  return Effect.try({ try: () => getOrThrow(state), catch: (error) => error })
}
