import { Effect } from 'effect'
import { TestClock } from 'effect/testing'

/** Runs a test's body under Effect's test clock. */
export function onTestClock(body: () => Generator<Effect.Effect<unknown, unknown>, void, never>) {
  return () => Effect.runPromise(Effect.provide(Effect.gen(body), TestClock.layer()))
}

/** Starts a child fiber, and lets it run up to its first wait. */
export function start<A, E, R>(effect: Effect.Effect<A, E, R>) {
  return Effect.tap(Effect.forkChild(effect), () => TestClock.adjust(0))
}
