import type { InputSource } from '@tidemark/core'
import { get, type Readable } from 'svelte/store'
import { isSameBuild } from './same-build.js'

/**
 * The store, giving the same object for as long as nothing has changed. A derived store builds its
 * value anew for each first subscriber, and core would take every such object for a new input.
 */
export function steady(store: Readable<unknown>): InputSource<unknown> {
  let heard: unknown
  let given: unknown
  return {
    subscribe(hear) {
      const again = get(store)
      let rebuilt = !Object.is(again, get(store))
      return store.subscribe((value) => {
        const isOld = Object.is(value, heard) || (rebuilt && isSameBuild(given, value, again))
        if (!isOld) given = value
        heard = value
        rebuilt = false
        hear(given)
      })
    },
  }
}
