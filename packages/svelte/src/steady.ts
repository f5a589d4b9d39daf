import type { InputSource } from '@tidemark/core'
import { get, type Readable } from 'svelte/store'
import { alike } from './alike.js'

/**
 * The store, giving the same object for as long as nothing has changed. A derived store builds its
 * value anew for each first subscriber, and core would take every such object for a new input.
 */
export function steady(store: Readable<unknown>): InputSource<unknown> {
  let heard: unknown
  let given: unknown
  return {
    subscribe(hear) {
      let rebuilt = !Object.is(get(store), get(store))
      return store.subscribe((value) => {
        if (!Object.is(value, heard) && !(rebuilt && alike(value, given))) given = value
        heard = value
        rebuilt = false
        hear(given)
      })
    },
  }
}
