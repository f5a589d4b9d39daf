import {
  notAsked,
  rollback,
  settle,
  startLoading,
  stopLoading,
  type Outcome,
  type RemoteData,
} from '@tidemark/core'
import * as Deferred from 'effect/Deferred'
import * as Effect from 'effect/Effect'
import * as Exit from 'effect/Exit'
import * as Option from 'effect/Option'
import * as SubscriptionRef from 'effect/SubscriptionRef'
import { checkEffect, wrongKind } from './checks.js'
import { resultOf } from './result-of.js'

/** A `SubscriptionRef` of states, as `makeRef` makes it. */
export type RemoteDataRef<A, E = Error> = SubscriptionRef.SubscriptionRef<RemoteData<A, E>>

/** A run is known by the `Deferred` that tells it that a later one has taken its place. */
type Run = Deferred.Deferred<void>

/** Kept beside the refs, so that any `SubscriptionRef` will do, and is left as Effect made it. */
const latestRuns = new WeakMap<object, Run>()

/**
 * Makes a `SubscriptionRef` of states, which starts as not asked. Fill it with `runEffect`, and
 * follow it with `SubscriptionRef.changes`.
 */
export function makeRef<A, E = Error>(): Effect.Effect<RemoteDataRef<A, E>> {
  return SubscriptionRef.make<RemoteData<A, E>>(notAsked())
}

/**
 * Runs an effect into a ref: loading or refreshing, then its value or its typed error, which it also
 * gives as a `Result`. The latest run wins: an earlier one is interrupted, and gives not asked. A
 * defect stays a defect; after one, or after an interruption, the ref is no longer busy.
 */
export function runEffect<A, E, R = never>(
  ref: RemoteDataRef<A, E>,
  effect: Effect.Effect<NoInfer<A>, NoInfer<E>, R>,
): Effect.Effect<Outcome<A, E>, never, R> {
  if (!SubscriptionRef.isSubscriptionRef(ref)) throw wrongKind('a ref from `yield* makeRef()`', ref)
  checkEffect(effect)
  return Effect.acquireUseRelease(
    takeOver(ref),
    (run) =>
      Effect.andThen(
        step(ref, run, startLoading),
        Effect.raceFirst(Effect.as(Deferred.await(run), notAsked()), resultOf(effect)),
      ),
    (run, exit) => step(ref, run, (state) => ended(state, exit)),
  )
}

function takeOver(ref: object): Effect.Effect<Run> {
  return Effect.suspend(() => {
    const earlier = latestRuns.get(ref)
    const run = Deferred.makeUnsafe<void>()
    latestRuns.set(ref, run)
    return earlier ? Effect.as(Deferred.succeed(earlier, undefined), run) : Effect.succeed(run)
  })
}

/** Changes the state only for the latest run, and publishes only a change. */
function step<A, E>(
  ref: RemoteDataRef<A, E>,
  run: Run,
  change: (state: RemoteData<A, E>) => RemoteData<A, E>,
): Effect.Effect<void> {
  return SubscriptionRef.updateSome(ref, (state) => {
    const next = latestRuns.get(ref) === run ? change(state) : state
    return next === state ? Option.none() : Option.some(next)
  })
}

function ended<A, E>(state: RemoteData<A, E>, exit: Exit.Exit<Outcome<A, E>>): RemoteData<A, E> {
  return Exit.isSuccess(exit) && exit.value.status !== 'notAsked'
    ? settle(state, exit.value)
    : stopLoading(rollback(state))
}
