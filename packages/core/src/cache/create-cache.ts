import { checkAmount } from '../checks/check-amount.js'
import { demand } from '../checks/demand.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import type { CacheOptions, QueryCache } from './cache-types.js'
import { load, setData } from './entries/controls.js'
import { describeEntry } from './entries/present.js'
import { toAddress, toScope, toTarget } from './keys/target.js'
import { clearScope, invalidateScope, updateTarget } from './store/operations.js'
import { Store, STORE } from './store/store.js'
import type { CacheEvent, EntryInfo } from './tool-types.js'
import type { ViewOptions } from './view-types.js'
import { createView } from './views/create-view.js'
import { mutate, type WriteOptions } from './writes/mutate.js'

/**
 * A cache, which holds the answers of queries. Make one for an app, and on a server one for each request.
 *
 * @example
 * const cache = createCache({ freshFor: 30_000, use: [retryOnError()] })
 */
export function createCache(options?: CacheOptions): QueryCache
export function createCache(options: CacheOptions = {}): object {
  const store = new Store(options)
  return {
    [STORE]: (): Store => store,
    server: store.server,

    get: (entry: unknown): AnyState =>
      store.call(() => store.find(toAddress(entry)))?.state ?? notAsked(),

    load(entry: unknown, { freshFor }: { freshFor?: number } = {}): Promise<AnyState> {
      const address = toAddress(entry)
      checkAmount('freshFor', freshFor ?? 0)
      const maxAge = (store.server ? undefined : freshFor) ?? store.recipeOf(address).freshFor
      return store.call(() => load(store.open(address), maxAge))
    },

    setData(entry: unknown, data: unknown): void {
      const address = toAddress(entry)
      store.call(() => setData(store.find(address) ?? store.open(address), data))
    },

    updateData: (target: unknown, change: (data: unknown, input: unknown) => unknown): void =>
      store.call(() => updateTarget(store, toTarget(target), change)),

    invalidate: (targets: unknown): Promise<void> =>
      store.call(() => invalidateScope(store, toScope(targets))),

    clear: (targets: unknown, { reload = true } = {}): void =>
      store.call(() => clearScope(store, toScope(targets), reload)),

    mutate: (write: WriteOptions): Promise<AnyState> => mutate(store, write),

    view: (query: unknown, how?: ViewOptions<unknown, unknown, unknown>): object =>
      createView(store, query, how),

    entries: (targets: unknown): EntryInfo[] =>
      store.call(() => store.select(toScope(targets), false)).map(describeEntry),

    subscribe(hear: (event: CacheEvent) => void): () => void {
      demand(typeof hear === 'function', 'a listener', hear)
      const listener = { hear }
      store.rounds.listeners.add(listener)
      return () => void store.rounds.listeners.delete(listener)
    },
  }
}
