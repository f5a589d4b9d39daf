import {
  hasInjectionContext,
  inject,
  shallowRef,
  ssrContextKey,
  toValue,
  watchSyncEffect,
  type MaybeRefOrGetter,
  type Ref,
} from 'vue'

/** Whether this code runs as part of a server render. */
export function isServerRender(): boolean {
  return hasInjectionContext() && !!inject(ssrContextKey, null)
}

/**
 * Whether this code serves a request. Vue can tell only during a render, so `@tidemark/nuxt` marks
 * its whole process, for plugins, middleware and whatever follows an `await`.
 */
export function isServer(): boolean {
  return Symbol.for('tidemark.server') in globalThis || isServerRender()
}

/** Calls `end` after the server render under way, if any. It ends no scope, but stops sync watchers. */
export function onRenderEnd(end: () => void): void {
  if (isServerRender()) watchSyncEffect((onCleanup) => onCleanup(end))
}

/**
 * A copy of a value, for a server render. There Vue 3.5 builds a computed again after any change at
 * all, which would make each object a new input. A watcher hears only of changes that concern it.
 */
export function steady<T>(source: MaybeRefOrGetter<T>): Ref<T | undefined> {
  const copy = shallowRef<T>()
  watchSyncEffect(() => (copy.value = toValue(source)))
  return copy
}
