import { fromResult, type Loader, type LoaderContext, type Result } from '@tidemark/core'
import * as Effect from 'effect/Effect'
import { checkEffect, wrongKind } from './checks.js'
import { resultOf } from './result-of.js'

/**
 * Makes a loader from a function that returns an effect which needs no services. The effect's errors
 * skip `catch` and keep their type, its defects go through `catch`, and an abort interrupts its
 * fiber, so that its finalizers run.
 *
 * @example
 * createResource(fromEffect((id: number) => findUser(id)), { input: userId })
 */
export function fromEffect<A, E, I = void>(
  toLoad: (input: I, context: LoaderContext) => Effect.Effect<A, E>,
): Loader<I, A, E> {
  if (typeof toLoad !== 'function') throw wrongKind('a function that returns an effect', toLoad)

  function run(input: I, context: LoaderContext): Promise<Result<A, E>> {
    const { signal } = context
    // Effect starts a fiber even if the signal that it is given has already aborted.
    signal.throwIfAborted()
    const effect = toLoad(input, context)
    checkEffect(effect)
    return Effect.runPromise(resultOf(effect), { signal })
  }

  // A manual resource tells from the number of parameters whether it can refresh with no input.
  return fromResult(Object.defineProperty(run, 'length', { value: toLoad.length }))
}
