import { environmentManager, QueryClient, QueryObserver } from '@tanstack/query-core'
import { listenerWork } from '../harness/listener-work.js'
import { hearState, load, type Row } from '../harness/probe.js'
import { inputsWork, resourceWork } from '../harness/resource-work.js'

// With no window it would take this process for a server render.
environmentManager.setIsServer(() => false)
const client = new QueryClient()
const cache = client.getQueryCache()

function optionsFor(id: number): { queryKey: unknown[]; queryFn: () => Promise<Row> } {
  return { queryKey: ['row', id], queryFn: () => load(id) }
}

function open(id: number): QueryObserver<Row> {
  const observer = new QueryObserver<Row>(client, optionsFor(id))
  observer.subscribe(hearState)
  return observer
}

export default {
  ...resourceWork({
    open,
    refresh: (observer) => observer.refetch(),
    close(observer) {
      observer.destroy()
      cache.remove(observer.getCurrentQuery())
    },
  }),

  inputs: inputsWork((id) => {
    const observer = open(id)
    return {
      setInput: (next) => observer.setOptions(optionsFor(next)),
      forget() {
        for (const query of cache.getAll()) if (!query.getObserversCount()) cache.remove(query)
      },
    }
  }),

  listeners: listenerWork(() => {
    const queryKey = ['counter']
    const observer = new QueryObserver<number>(client, {
      queryKey,
      initialData: 0,
      staleTime: Infinity,
    })
    return {
      subscribe: (listener) => observer.subscribe(listener),
      setData: (data) => client.setQueryData(queryKey, data),
    }
  }),
}
