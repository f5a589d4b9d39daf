import type { RemoteData, StateSource } from '@tidemark/core'
import { toRef, type ShallowRef } from 'vue'
import { listen, onScopeEnd } from './lifetime.js'
import { isServer, isServerRender, onRenderEnd } from './server.js'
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
  // Outside a render, nothing on a server would end a subscription.
  if (isServer() && !isServerRender()) return toRef(() => source.peek?.() ?? source.state)
  const [{ state }, hear] = mirror(source)
  const stop = listen(source, hear)
  onScopeEnd(stop)
  onRenderEnd(stop)
  return state
}
