import { MutationObserver, QueryClient, QueryObserver } from '@tanstack/query-core'
import type { Open } from './library.js'

export const tanstack: Open = (load, gcTime) => {
  const client = new QueryClient({ defaultOptions: { queries: { staleTime: Infinity, gcTime } } })
  const optionsOf = (key: unknown) => ({
    queryKey: ['words', key],
    queryFn: ({ signal }: { signal: AbortSignal }) => load(key, signal),
  })
  return {
    show(key) {
      const observer = new QueryObserver(client, optionsOf(key))
      return { data: () => observer.getCurrentResult().data, leave: observer.subscribe(() => {}) }
    },
    load: (key) => client.fetchQuery(optionsOf(key)),
    cached: (key) => client.getQueryData(['words', key]),
    invalidate: (key) => void client.invalidateQueries({ queryKey: ['words', key] }),
    // The steps of its guide "Optimistic Updates", section "Via the cache".
    add(key, word, mutationFn) {
      const queryKey = ['words', key]
      const mutation = new MutationObserver(client, {
        mutationFn,
        async onMutate() {
          await client.cancelQueries({ queryKey })
          const before = client.getQueryData<string[]>(queryKey)
          client.setQueryData<string[]>(queryKey, (list = []) => [...list, word])
          return { before }
        },
        onError: (_error, _input, saved) => client.setQueryData(queryKey, saved?.before),
        onSettled: () => client.invalidateQueries({ queryKey }),
      })
      mutation.mutate().catch(() => {})
    },
  }
}
