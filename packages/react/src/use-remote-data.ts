import type { PeekOptions, StateSource } from '@tidemark/core'
import { controlsOf, type ControlsOf } from './controls.js'
import { useStateParts, type State, type StateParts } from './use-state-parts.js'

/**
 * Watches a core resource, task or view that was made outside the render, and gives its state beside
 * its controls. The component's end does not dispose it.
 *
 * @example
 * const session = createResource(() => fetchSession())
 * const Greeting = () => <p>{useRemoteData(session).data?.name}</p>
 */
export function useRemoteData<A, E, Source>(
  source: StateSource<A, E> & Source,
): StateParts<A, E> & ControlsOf<Source>
export function useRemoteData(
  source: StateSource<unknown, unknown> & { peek?: (options: PeekOptions) => State },
): object {
  if (typeof source?.subscribe !== 'function' || !('state' in source)) {
    throw new TypeError(
      `Expected a resource, a task or a view, got ${typeof source}. A query goes to useQuery, and a loader to useResource`,
    )
  }
  const peek = (hydrating: boolean): State => source.peek?.({ hydrating }) ?? source.state
  return useStateParts(source.subscribe, peek, controlsOf(source))
}
