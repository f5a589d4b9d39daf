import type { StateSource } from '@tidemark/core'
import { onActivated, onDeactivated, onScopeDispose } from 'vue'
import { isServer } from './server.js'
import { currentOwner, currentScopes, isPutAside } from './vue-internals.js'

/** Whether the current scope is over already, as after an `await` in a setup that was abandoned. */
export function hasScopeEnded(): boolean {
  return currentScopes().some((scope) => !scope.active)
}

/** Calls `end` when the current scope ends, or now if it has. With no scope, never. */
export function onScopeEnd(end: () => void): void {
  // Vue 3.6 keeps a scope's callbacks after it has called them, so this one lets go of `end`.
  const pending = [end]
  if (hasScopeEnded()) end()
  else onScopeDispose(() => pending.pop()?.(), true)
}

/**
 * Listens to a source, and watches it too, except on a server and while `KeepAlive` has put the
 * current scope's component aside. Returns the way to stop for good.
 */
export function listen(source: StateSource<unknown, unknown>, hear: () => void): () => void {
  let stop: (() => void) | undefined
  let stopped = false
  const subscribe = (passive: boolean): void => {
    if (stopped) return
    // The new subscription comes first, so that a source that stays watched never rests.
    const previous = stop
    stop = source.subscribe(hear, { passive })
    previous?.()
  }

  const owner = currentOwner()
  if (owner) {
    onActivated(() => subscribe(false))
    onDeactivated(() => subscribe(true))
  }
  subscribe(isPutAside(owner) || isServer())
  return () => {
    if (!stopped) stop!()
    stopped = true
  }
}
