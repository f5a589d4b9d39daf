import type { StateSource } from '@tidemark/core'
import {
  getCurrentInstance,
  getCurrentScope,
  hasInjectionContext,
  inject,
  onActivated,
  onDeactivated,
  onScopeDispose,
  ssrContextKey,
} from 'vue'

interface Scope {
  detached: boolean
  parent?: Scope
}

/** Whether this code runs as part of a server render. */
export function isServerRender(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null)
}

/** A store that a component happens to set up has its own scope, which `KeepAlive` must not pause. */
function belongsToComponent(): boolean {
  let scope = getCurrentScope() as Scope | undefined
  while (scope && !scope.detached) scope = scope.parent
  return !!scope && scope === (getCurrentInstance() as { scope?: Scope } | null)?.scope
}

/** Watches a source while the current scope lives and `KeepAlive` has not put it aside. */
export function watchInScope(source: StateSource<unknown, unknown>): void {
  if (isServerRender()) return
  let stop: (() => void) | undefined
  const resume = (): void => void (stop ??= source.subscribe(() => {}))
  const pause = (): void => (stop = void stop?.())

  resume()
  onScopeDispose(pause, true)
  if (belongsToComponent()) {
    onActivated(resume)
    onDeactivated(pause)
  }
}
