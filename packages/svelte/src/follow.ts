import type { InputSource } from '@tidemark/core'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore, type Readable } from 'svelte/store'

/**
 * A getter as a resource's input: a subscriber hears its present value, then each change.
 *
 * It first opens a root effect that never runs again, as a home for the derived behind `read` and
 * for the effect that follows it. In that home they outlive any component, and come before every
 * effect that the caller creates later, so `$user` has changed by the time those run. The home
 * itself depends on nothing, so nothing keeps it from being collected. Call it untracked.
 */
export function follow<I>(read: () => I | undefined): InputSource<I> {
  // A new array each time, or the store would compare with a value that went stale while unwatched.
  const moveIn = createSubscriber(() => void (changes = toStore(() => [read()])))
  let changes: Readable<unknown> = toStore(moveIn)
  changes.subscribe(() => {})
  return { subscribe: (hear) => changes.subscribe(() => untrack(() => hear(read()))) }
}
