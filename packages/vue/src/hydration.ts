import {
  isNotAsked,
  loading,
  type PeekOptions,
  type RemoteData,
  type StateSource,
} from '@tidemark/core'
import { getCurrentInstance, onMounted, onUnmounted, shallowRef, toValue, watch } from 'vue'
import type { RefOrGetter } from './input.js'

/** A view, or the state of its next page. */
export interface ViewSource<A, E> extends StateSource<A, E> {
  readonly peek: (options?: Pick<PeekOptions, 'hydrating'>) => RemoteData<A, E>
}

/** If the app or the current component is hydrating, a flag that stays up until it has mounted. */
export function findHydration(
  ofApp: RefOrGetter<boolean> | undefined,
): RefOrGetter<boolean> | undefined {
  if (toValue(ofApp)) return ofApp
  const component = getCurrentInstance()
  // Only a component that hydrates has an element in the page before it is mounted.
  if (!component?.vnode?.el?.parentNode || component.isMounted) return undefined
  const hydrating = shallowRef(true)
  const end = (): void => void (hydrating.value = false)
  onMounted(end)
  // A store outlives a component that never got to mount.
  onUnmounted(end)
  return hydrating
}

/**
 * The source as the server's page has it, for as long as `frozen` holds; only then is it subscribed
 * to. A query without `ssr` is loading in that page, even if another component has loaded its entry.
 */
export function asServed<A, E>(
  source: ViewSource<A, E>,
  frozen: RefOrGetter<boolean>,
  ssr: boolean,
): ViewSource<A, E> {
  return {
    get state() {
      return source.state
    },
    peek() {
      if (!toValue(frozen)) return source.peek()
      const served = source.peek({ hydrating: true })
      return ssr || isNotAsked(served) ? served : loading()
    },
    subscribe(hear, options) {
      let unsubscribe: (() => void) | undefined
      function follow(isFrozen: boolean): void {
        if (!isFrozen) unsubscribe ??= source.subscribe(hear, options)
      }
      const stopWaiting = watch(frozen, follow, { immediate: true, flush: 'sync' })
      return () => {
        stopWaiting()
        unsubscribe?.()
      }
    },
  }
}
