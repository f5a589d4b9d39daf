import type { Readable } from 'svelte/store'
import { follow, type Followed } from './follow.js'

/** An option such as `input`: a store as it was given, or a getter that is followed. */
export type Input = Readable<unknown> & Partial<Followed>

/** Checks the option `name`, and follows it if it is a getter. Call it untracked. */
export function toInput(name: string, given: unknown): Input | undefined {
  if (typeof given === 'function') return follow(given as () => unknown)
  const store = given as Readable<unknown> | undefined
  if (store === undefined) return undefined
  if (typeof store?.subscribe !== 'function') {
    throw new TypeError(`Expected \`${name}\` to be a store or a getter, got ${typeof store}`)
  }
  return { subscribe: (hear, invalidate) => store.subscribe(hear, invalidate) }
}
