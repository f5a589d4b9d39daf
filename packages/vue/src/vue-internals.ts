// All that we read of Vue's private fields, for questions that its public API cannot answer.
import {
  getCurrentInstance,
  getCurrentScope,
  getCurrentWatcher,
  hasInjectionContext,
  watchEffect,
  type EffectScope,
} from 'vue'

/** A scope's way to its parent is `parent` in Vue 3.5, and `subs.sub` from 3.6. */
type Scope = EffectScope & { readonly parent?: Scope; readonly subs?: { readonly sub: Scope } }

/** What components have in common, with a virtual DOM or in Vapor mode. */
export interface Component {
  readonly scope?: Scope
  readonly parent: Component | null
  readonly isDeactivated: boolean
}

/** The component that is being set up. `getCurrentInstance` passes over a Vapor one; a watcher knows it. */
function currentComponent(): Component | null | undefined {
  let component: Component | null | undefined = getCurrentInstance()
  const mayBeVapor = hasInjectionContext() && 'subs' in (getCurrentScope() ?? {})
  if (mayBeVapor) {
    const stop = watchEffect(() => {
      component = (getCurrentWatcher() as { job?: { i?: Component } }).job?.i
    })
    stop()
  }
  return component
}

/** The current scope and those that it ends with, innermost first. */
export function currentScopes(): EffectScope[] {
  const scopes = []
  let scope: Scope | undefined = getCurrentScope()
  for (; scope; scope = scope.parent ?? scope.subs?.sub) {
    scopes.push(scope)
    // Early versions of 3.5 give a detached scope a parent too.
    if (scope.detached) break
  }
  return scopes
}

/** The component that the current scope is part of. A store that one happens to set up is not. */
export function currentOwner(): Component | undefined {
  const component = currentComponent()
  return component && currentScopes().includes(component.scope!) ? component : undefined
}

/** Whether `KeepAlive` has put this component aside, or one that it is in. */
export function isPutAside(component: Component | null | undefined): boolean {
  return !!component && (component.isDeactivated || isPutAside(component.parent))
}
