import type { QueryCache } from '../cache/cache-types.js'
import { toScope } from '../cache/keys/target.js'
import type { QueryTargets } from '../cache/query-types.js'
import { storeOf } from '../cache/store/store.js'
import { checkAmount } from '../checks/check-amount.js'
import { demand } from '../checks/demand.js'
import { guard } from '../checks/guard.js'
import { isHidden, onEvent } from '../platform/page.js'
import { A_DAY, after } from '../platform/timer.js'
import { Archive } from './archive.js'
import { Slot, type CacheStorage } from './slot.js'

/** How long changes are gathered into one save, in ms. */
const BATCH = 250

/** What `persistCache` keeps, and where. */
export interface PersistOptions {
  /** The key in the storage. `'tidemark'` by default. */
  readonly key?: string | undefined
  /** Data that was stored under another version is not used. Change it when your data changes shape. */
  readonly version?: string | number | undefined
  /** How old stored data may be, in ms. A day by default. */
  readonly maxAge?: number | undefined
  /** What to keep. Everything by default. */
  readonly only?: QueryTargets | undefined
  /** Hears of a storage that is full, unreadable or corrupt. The app runs on. */
  readonly onError?: ((error: unknown) => void) | undefined
}

/** What `persistCache` returns. Its promises never reject. */
export interface Persistence {
  /** Resolves once the stored data is in the cache, or is known to be of no use. */
  readonly restored: Promise<void>
  /** Saves now what is waiting to be saved. */
  readonly flush: () => Promise<void>
  /** Starts no further save. What is stored stays. */
  readonly stop: () => void
}

/**
 * Keeps a cache's last good data in a storage, and restores it now. With no storage it does nothing.
 *
 * @example
 * persistCache(cache, globalThis.localStorage, { version: 2, only: [book, books] })
 */
export function persistCache(
  cache: QueryCache,
  storage: CacheStorage | null | undefined,
  { key = 'tidemark', version, maxAge = A_DAY, only, onError }: PersistOptions = {},
): Persistence {
  const store = storeOf(cache)
  const archive = new Archive(store, toScope(only), checkAmount('maxAge', maxAge))
  if (!storage) return { restored: Promise.resolve(), flush: async () => {}, stop() {} }
  for (const method of ['getItem', 'setItem', 'removeItem'] as const) {
    demand(typeof storage[method] === 'function', `a storage with ${method}`, storage)
  }

  const slot = new Slot(storage, key, version, (error) => guard(onError, error))
  const startedAt = Date.now()
  let cancelSave: (() => void) | undefined
  let isStopped = false

  function saveSoon(): void {
    cancelSave ??= after(BATCH, saveNow)
  }
  function saveNow(): void {
    if (!cancelSave) return
    cancelSave()
    cancelSave = undefined
    slot.save(() => archive.list())
  }

  const stops = [
    onEvent('document', 'visibilitychange', () => isHidden() && saveNow()),
    onEvent('window', 'pagehide', saveNow),
    cache.subscribe((event) => {
      if (archive.hear(event) || event.type === 'clear') saveSoon()
      if (event.type !== 'clear') return
      slot.mustReplace = true
      saveNow()
    }),
  ]
  for (const entry of store.select(undefined, true)) {
    if (archive.note(entry.name, entry.key)) saveSoon()
  }
  slot.read((stored) => {
    const usable = archive.adopt(stored, startedAt)
    if (!isStopped) archive.restore(usable)
  })

  return {
    restored: Promise.resolve(slot.busy),
    async flush() {
      saveNow()
      await slot.busy
    },
    stop() {
      isStopped = true
      cancelSave?.()
      cancelSave = undefined
      for (const stop of stops) stop()
    },
  }
}
