import { PiniaColada, useQuery, useQueryCache, type UseQueryOptions } from '@pinia/colada'
import { createPinia, disposePinia } from 'pinia'
import { createApp } from 'vue'
import { cacheWork, FRESH_MS } from '../../harness/cache-work.js'
import { load, type Row } from '../../harness/probe.js'
import { watchInScope } from '../../harness/vue-driver.js'

function optionsFor(id: number): UseQueryOptions<Row> {
  return { key: ['row', id], query: () => load(id), staleTime: FRESH_MS }
}

export default cacheWork(() => {
  const pinia = createPinia()
  const app = createApp({}).use(pinia).use(PiniaColada)
  const cache = app.runWithContext(() => useQueryCache())
  return {
    watch: (id, listener) => watchInScope(app, () => useQuery(optionsFor(id)), listener),
    prefetch: (id) => cache.refresh(cache.ensure(optionsFor(id))),
    setData: (id, row) => cache.setQueryData(['row', id], row),
    invalidate: (id) => cache.invalidateQueries({ key: ['row', id], exact: true }),
    invalidateAll: () => cache.invalidateQueries({ key: ['row'] }),
    isStale: (id) => cache.get(['row', id])?.stale,
    end() {
      for (const entry of cache.getEntries()) cache.remove(entry)
      disposePinia(pinia)
    },
  }
})
