import type { RemoteData } from '../state/types.js'

/**
 * An entry of a resource's `use`, such as `pollEvery(5_000)`. It is opaque, and one value can serve
 * many resources. `A` and `E` are what it needs to know about their states.
 */
export interface ResourcePlugin<A = unknown, E = unknown> {
  // The compiler puts off a call that returns something callable until it has read the loader, which
  // is how `pollEvery((state) => …)` learns the type of `state`.
  /** For the compiler only: a plugin cannot be called. */
  (this: never, state: RemoteData<A, E>): never
  /** For the compiler only. It is never set. */
  readonly '~made by calling a plugin, as in retryOnError()':
    'for resources' | 'for resources and tasks'
}

/** A plugin that tasks take too: `retryOnError`, `timeoutAfter` or `markSlow`. */
export interface TaskPlugin extends ResourcePlugin {
  /** For the compiler only. It is never set. */
  readonly '~made by calling a plugin, as in retryOnError()': 'for resources and tasks'
}
