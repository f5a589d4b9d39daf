import { demand } from '../checks/demand.js'
import type { PlatformSignal } from '../platform/types.js'
import type { Progress } from '../state/types.js'

/** What a loader gets beside its input. */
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

/** The key under which a query holds its definition. */
export const DEFINITION = '~definition'

/** Throws unless this is a loader. A query is a function too, and is a common slip here. */
export function checkLoader(loader: unknown): void {
  demand(typeof loader === 'function', 'the loader to be a function', loader)
  demand(!(DEFINITION in loader), 'a loader', 'a query: give it to useQuery, query or cache.view')
}
