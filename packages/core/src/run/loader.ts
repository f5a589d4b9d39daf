import type { PlatformSignal } from '../platform.js'
import type { Progress } from '../state/types.js'

/** What a loader gets beside its input. Pass it on whole: a spread copy has no `signal`. */
export interface LoaderContext {
  /** Aborts when the answer is no longer wanted. It costs nothing until you read it. */
  readonly signal: PlatformSignal
  /** Shows how far the load has come, as the state's `progress`. */
  readonly progress: (progress: Progress) => void
}

/**
 * The context as an adapter sees it, to bring in its framework's own kind of stream. Resources and
 * tasks give one to every loader. Applications use `fromStream` instead.
 */
export interface StreamContext<A> extends LoaderContext {
  /** Shows a value as a success while the load goes on. The first settles the load's promise. */
  emit(data: A): void
}

/**
 * Gets the data `A` for an input `I`, and fails by throwing. `E` is the error of a loader made by
 * `fromResult`, which skips `catch`. `C` is the context that it needs.
 */
export interface Loader<I, A, E = never, C = LoaderContext> {
  (input: I, context: C): A | PromiseLike<A>
  /** Carries `E` for the compiler. It is never set. */
  readonly '~error'?: E
}

/** Calls a function of the user's, so that a throw and a rejection arrive the same way. */
export function invoke<A>(work: () => A | PromiseLike<A>): Promise<A> {
  try {
    return Promise.resolve(work())
  } catch (thrown) {
    return Promise.reject(thrown)
  }
}
