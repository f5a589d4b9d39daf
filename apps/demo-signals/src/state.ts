import { signal } from '@preact/signals-core'
import { openCache } from '@tidemark/demo-shared'

/** The app's one cache. A module may hold it, since no server renders this page. */
export const cache = openCache()

/** The book whose details show, if any. */
export const selectedId = signal<number>()
