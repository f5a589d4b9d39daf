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
  type ComponentInternalInstance,
  type EffectScope,
} from 'vue'

type Scope = EffectScope & { parent?: Scope }
type Component = ComponentInternalInstance & { scope?: Scope }

/** Whether this code runs as part of a server render. */
export function isServerRender(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null)
}

/** The component that a scope is part of. A store that a component happens to set up is not. */
function ownerOf(scope: Scope | undefined): Component | null {
  const component: Component | null = getCurrentInstance()
  while (scope && !scope.detached) scope = scope.parent
  return scope === component?.scope ? component : null
}

/**
 * Listens to a source while the current scope lives. It also watches, except in a server render and
 * while `KeepAlive` has put the scope's component aside. Returns the way to stop sooner.
 */
export function listenInScope(source: StateSource<unknown, unknown>, hear: () => void): () => void {
  const scope = getCurrentScope()
  let stop: (() => void) | undefined
  const end = (): void => stop?.()
  const listen = (passive: boolean): void => {
    const next = source.subscribe(hear, { passive })
    end()
    stop = next
  }

  let component = ownerOf(scope)
  if (component) {
    // A nested scope may end before its component does.
    onActivated(() => scope!.active && listen(false))
    onDeactivated(() => scope!.active && listen(true))
  }
  // A component can be mounted inside one that is put aside already.
  while (component && !component.isDeactivated) component = component.parent
  listen(!!component || isServerRender())
  onScopeDispose(end, true)
  return end
}
