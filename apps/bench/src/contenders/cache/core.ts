import { createCache, defineQuery, type QueryCache } from '@tidemark/core'
import { cacheWork, FRESH_MS, holdEntries, type Store } from '../../harness/cache-work.js'
import { liveBytes } from '../../harness/meters.js'
import { load } from '../../harness/probe.js'

/** The query of every case. */
export const row = defineQuery('row', load, { freshFor: FRESH_MS })

/** Core's cache, as the benchmark drives it. */
export function createStore(): Store & { readonly cache: QueryCache } {
  const cache = createCache()
  return {
    cache,
    watch: (id, listener) => cache.view(row.at(id)).subscribe((state) => listener(state.data)),
    prefetch: (id) => cache.load(row.at(id)),
    setData: (id, data) => cache.setData(row.at(id), data),
    invalidate: (id) => cache.invalidate(row.at(id)),
    invalidateAll: () => cache.invalidate(row),
    isStale: (id) => cache.entries(row.at(id))[0]?.stale,
    end() {},
  }
}

/** The bytes that stay on the heap when a cache of `size` entries is let go. */
async function dropped(size: number): Promise<number[]> {
  async function fillAndDrop(entries: number): Promise<void> {
    const release = await holdEntries(createStore, entries)()
    release()
  }
  // A small one first pays for compiling the code, and would hide little of a leak.
  await fillAndDrop(size / 10)
  const before = await liveBytes()
  await fillAndDrop(size)
  return [Math.max(0, (await liveBytes()) - before)]
}

export default { ...cacheWork(createStore), dropped }
