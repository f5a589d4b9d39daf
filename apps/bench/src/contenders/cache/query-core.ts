import { environmentManager, hashKey, QueryClient, QueryObserver } from '@tanstack/query-core'
import { cacheWork, FRESH_MS, type Store } from '../../harness/cache-work.js'
import { load, type Row } from '../../harness/probe.js'

// With no window it would take this process for a server render.
environmentManager.setIsServer(() => false)

interface Options {
  readonly queryKey: readonly ['row', number]
  readonly queryFn: (context: { queryKey: Options['queryKey'] }) => Promise<Row>
  readonly staleTime: number
}

// One function for all entries, as ours is, so that no entry pays for a closure.
const queryFn: Options['queryFn'] = ({ queryKey }) => load(queryKey[1])

/** The options of one entry, in all of TanStack's packages. */
export function optionsFor(id: number): Options {
  return { queryKey: ['row', id], queryFn, staleTime: FRESH_MS }
}

/** query-core's cache, as the benchmark drives it. */
export function createStore(client = new QueryClient()): Store & { readonly client: QueryClient } {
  return {
    client,
    watch(id, listener) {
      const observer = new QueryObserver(client, optionsFor(id))
      const stop = observer.subscribe((result) => listener(result.data))
      listener(observer.getCurrentResult().data)
      return stop
    },
    prefetch: (id) => client.prefetchQuery(optionsFor(id)),
    setData: (id, row) => client.setQueryData(['row', id], row),
    invalidate: (id) => client.invalidateQueries({ queryKey: ['row', id], exact: true }),
    invalidateAll: () => client.invalidateQueries({ queryKey: ['row'] }),
    isStale: (id) =>
      client
        .getQueryCache()
        .get(hashKey(['row', id]))
        ?.isStale(),
    end: () => client.clear(),
  }
}

export default cacheWork(createStore)
