import type { RemoteData } from '../state/types.js'

/** How to `subscribe`. */
export interface SubscribeOptions {
  /** Hear without watching: the listener neither starts a resource nor keeps it going. */
  readonly passive?: boolean | undefined
  /** Called after the last state, when the resource or task is disposed. */
  readonly onDispose?: (() => void) | undefined
}

/** What resources and tasks have in common, and what an adapter's view takes. */
export interface StateSource<A, E = Error> {
  /** The current state. Reading it starts nothing. */
  readonly state: RemoteData<A, E>
  /** Calls the listener at once and then on each change, in order. Returns the way to stop. */
  readonly subscribe: (
    listener: (state: RemoteData<A, E>) => void,
    // Svelte gives every store a callback here, which is ignored.
    options?: SubscribeOptions | (() => void),
  ) => () => void
  /** What a first subscriber would hear, where that can differ from `state`. */
  readonly peek?: () => RemoteData<A, E>
}
