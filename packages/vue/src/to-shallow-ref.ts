import type { RemoteData, StateSource } from '@tidemark/core'
import { watchSyncEffect, type ShallowRef } from 'vue'
import { isServerRender, listenInScope } from './lifetime.js'
import { mirror } from './state-refs.js'

/**
 * A readonly ref of a core resource's or task's state. It watches while the current scope lives, and
 * never disposes the source, so many components can share one.
 */
export function toShallowRef<A, E>(
  source: StateSource<A, E>,
): Readonly<ShallowRef<RemoteData<A, E>>> {
  if (!source?.subscribe) {
    throw new TypeError(`Expected a resource or a task from @tidemark/core, got ${typeof source}`)
  }
  const [{ state }, hear] = mirror(source)
  const stop = listenInScope(source, hear)
  // A server render never ends its scopes, but it does stop its sync watchers.
  if (isServerRender()) watchSyncEffect((onCleanup) => onCleanup(stop))
  return state
}
