import type { InputSource } from '@tidemark/core'
import { computed, isRef, queuePostFlushCb, shallowRef, toValue, watch, type Ref } from 'vue'
import { hasScopeEnded, onScopeEnd } from './lifetime.js'
import { isServer, isServerRender, steady } from './server.js'
import { untracked } from './untracked.js'

/** A value that changes, as Vue has it. */
export type RefOrGetter<T> = Readonly<Ref<T>> | (() => T)

/** A ref or a getter, as core follows it. */
export interface FollowedInput<T> extends InputSource<T> {
  /** Makes the running effect depend on the input. */
  readonly track: () => void
  /** Stops following it. From then on it says nothing, so core stays on the last value it took. */
  readonly stop: () => void
}

/**
 * Follows the option `name` until the current scope ends. While its getter throws, the last good
 * value stands, and the error goes once to the boundary of the current component. It also follows
 * what `inspect` reads of each value.
 */
export function followInput<T>(
  name: string,
  given: RefOrGetter<T | undefined> | undefined,
  onAnnounced: () => void,
  inspect?: (value: T | undefined) => void,
): FollowedInput<T> | undefined {
  if (given === undefined) return undefined
  if (typeof given !== 'function' && !isRef(given)) {
    throw new TypeError(`Expected \`${name}\` to be a ref or a getter, got ${typeof given}`)
  }
  const inServerRender = isServerRender()
  const source = inServerRender ? steady(given) : given
  const followers = new Set<(value: T | undefined) => void>()
  const fault = shallowRef<{ thrown: unknown }>()
  let value: T | undefined
  let stopped = false

  function catching<R>(read: () => R): R | void {
    try {
      return read()
    } catch (thrown) {
      fault.value = { thrown }
    }
  }
  // A getter that builds an object gives the same one until its sources change. The box is new after
  // each change, even one back to the old value: a call may have seen what came and went.
  const reading = computed(() => catching(() => [(value = toValue(source)), inspect?.(value)]))
  // A `computed` that the getter reads throws here, as Vue checks whether it has changed.
  const track = (): unknown => stopped || catching(() => reading.value)
  const catchUp = untracked(track)

  function announce(): void {
    catchUp()
    if (!stopped) for (const follow of followers) follow(value)
    onAnnounced()
  }

  const stopWatcher = watch(
    [track, fault],
    ([, newFault], [, oldFault]) => {
      // After the render, by when `KeepAlive` has put aside a page whose route parameter just went.
      if (followers.size) queuePostFlushCb(announce)
      if (newFault !== oldFault) throw newFault!.thrown
    },
    // A server render stops any other kind of watcher at once, and these when it ends.
    { immediate: true, flush: inServerRender ? 'sync' : 'pre' },
  )

  function stop(): void {
    stopped = true
    stopWatcher()
  }
  // Where nothing will end the watcher, calls alone read the input.
  if (hasScopeEnded() || (isServer() && !inServerRender)) stopWatcher()
  else onScopeEnd(stop)

  function subscribe(follow: (value: T | undefined) => void): () => void {
    catchUp()
    if (!stopped) follow(value)
    followers.add(follow)
    return () => followers.delete(follow)
  }
  return { subscribe, track, stop }
}
