import type { RemoteData, StateSource } from '@tidemark/core'
import { watch, type ComputedRef } from 'vue'
import { isServerRender, watchInScope } from './lifetime.js'
import { mirror } from './state-refs.js'

/**
 * A readonly ref of a core resource's or task's state. It watches while the current scope lives, and
 * never disposes the source, so many components can share one.
 */
export function toShallowRef<A, E>(source: StateSource<A, E>): ComputedRef<RemoteData<A, E>> {
  const [state, hear] = mirror(source)
  // A watcher's cleanup runs when its scope ends, and for a sync one also after a server render.
  watch(
    () => source,
    (_source, _old, onCleanup) => onCleanup(source.subscribe(hear, { passive: true })),
    { immediate: true, flush: isServerRender() ? 'sync' : 'pre' },
  )
  watchInScope(source)
  return state
}
