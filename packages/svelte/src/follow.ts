import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore, type Readable } from 'svelte/store'
import { derive } from './derive.js'

/** A getter as a store, whose subscribers hear its present value and then each change. */
export interface Followed extends Readable<unknown> {
  /** The present value, which the calling effect then depends on. */
  readonly read: () => unknown
}

/**
 * Follows a getter while it has subscribers. Call it untracked.
 *
 * It first opens a root effect that never runs again, as a home for the derived and for the effect
 * that follows it. In that home they outlive any component, and come before every effect that the
 * caller creates later, so `$user` has changed by the time those run. The home itself depends on
 * nothing, so nothing keeps it from being collected.
 */
export function follow(get: () => unknown): Followed {
  const [read, define] = derive()
  // A new array each time, or the store would compare with a value that went stale while unwatched.
  const moveIn = createSubscriber(() => void (changes = toStore(() => [read()])))
  let changes: Readable<unknown> = toStore(moveIn)
  changes.subscribe(() => {})
  // Only now, since a getter that reads another resource starts it.
  define(get)
  return { read, subscribe: (hear) => changes.subscribe(() => untrack(() => hear(read()))) }
}
