import { failure, success, type Result } from '@tidemark/core'
import * as Cause from 'effect/Cause'
import * as Effect from 'effect/Effect'

/**
 * Turns an effect's value or typed error into a `Result`. Defects and interruptions stay what they
 * are. An error with a defect beside it becomes a defect too, as when a finalizer throws after a
 * failure: a bug must not hide behind a failure that the user expects.
 */
export function resultOf<A, E, R>(
  effect: Effect.Effect<A, E, R>,
): Effect.Effect<Result<A, E>, never, R> {
  return Effect.matchCauseEffect(effect, {
    onSuccess: (value) => Effect.succeed<Result<A, E>>(success(value)),
    onFailure(cause) {
      const errors = cause.reasons.filter(Cause.isFailReason)
      if (errors[0] && !Cause.hasDies(cause)) return Effect.succeed(failure(errors[0].error))
      const unexpected = cause.reasons.filter((reason) => reason._tag !== 'Fail')
      const demoted = errors.map(({ error }) => Cause.makeDieReason(error))
      return Effect.failCause(Cause.fromReasons<never>([...unexpected, ...demoted]))
    },
  })
}
