import { onDestroy } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore, type Readable } from 'svelte/store'

/** Calls `leave` when the present component, effect or derived goes, if there is one. */
function whenOwnerGoes(leave: () => void): void {
  try {
    onDestroy(leave)
  } catch {
    // Outside a component there is no owner, and nothing to leave.
  }
}

/**
 * Returns a way to hear whenever something that `read` depends on has changed. Call it untracked.
 *
 * The effect that notices lives in a root effect that is opened now, and so comes before every effect
 * that the caller makes later: `$user` has changed by the time those run. When the caller goes, the
 * effect moves out, since Svelte may drop an update that was on its way to the old place.
 */
export function watchChanges(read: () => unknown): (hear: () => void) => () => void {
  // A new array each time, or the store would compare with a value that went stale while unwatched.
  let follow: (() => unknown) | undefined
  const makeStore = (): Readable<unknown> => {
    follow = undefined
    const store = toStore(() => [follow?.()])
    follow = read
    return store
  }
  let store = makeStore()
  const closeHome = toStore(createSubscriber(() => void (store = makeStore()))).subscribe(() => {})

  const stops = new Map<() => void, () => void>()
  function rest(): void {
    for (const [hear, stop] of stops) {
      stop()
      stops.set(hear, () => {})
    }
  }
  function moveOut(): void {
    rest()
    closeHome()
    store = makeStore()
    for (const hear of stops.keys()) stops.set(hear, store.subscribe(hear))
  }
  whenOwnerGoes(() => {
    // Readers that go with the owner take a microtask to say so. To serve them once more would read
    // the owner's deriveds, which Svelte warns of.
    rest()
    queueMicrotask(() => queueMicrotask(moveOut))
  })

  return (hear) => {
    stops.set(hear, store.subscribe(hear))
    return () => {
      stops.get(hear)?.()
      stops.delete(hear)
    }
  }
}
