import { createCache, keepUnchanged, persistCache, syncTabs, type QueryCache } from '@tidemark/core'
import { del, get, set } from 'idb-keyval'
import { author, book, books, stars } from './queries.js'

const NAME = 'reading-list'

/** Makes the app's cache, which survives a reload and keeps in step with other tabs. */
export function openCache(): QueryCache {
  const cache = createCache({ freshFor: 60_000, use: [keepUnchanged()] })

  // localStorage answers at once, so it holds the first screen. The rest can wait for IndexedDB.
  const indexedDb = { getItem: get, setItem: set, removeItem: del }
  persistCache(cache, localStorage, { key: NAME, only: [books, stars], onError: console.warn })
  persistCache(cache, indexedDb, { key: NAME, only: [book, author], onError: console.warn })

  syncTabs(cache, { channel: NAME })
  return cache
}
