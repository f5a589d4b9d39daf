import {
  environmentManager,
  QueryClient,
  QueryObserver,
  type QueryObserverOptions,
} from '@tanstack/query-core'
import { listenerWork } from '../harness/listener-work.js'
import { hearState, load, loadUnlessAborted, type Row } from '../harness/probe.js'
import { inputsWork, resourceWork, type Driver } from '../harness/resource-work.js'

// With no window it would take this process for a server render.
environmentManager.setIsServer(() => false)
const client = new QueryClient()
const cache = client.getQueryCache()

function optionsFor(id: number): QueryObserverOptions<Row> {
  return { queryKey: ['row', id], queryFn: () => load(id) }
}

function observe(options: QueryObserverOptions<Row>): QueryObserver<Row> {
  const observer = new QueryObserver<Row>(client, options)
  observer.subscribe(hearState)
  return observer
}

const driver: Driver<QueryObserver<Row>> = {
  open: (id) => observe(optionsFor(id)),
  refresh: (observer) => observer.refetch(),
  close(observer) {
    observer.destroy()
    cache.remove(observer.getCurrentQuery())
  },
}

export default {
  ...resourceWork(driver),

  abortable: resourceWork({
    ...driver,
    open: (id) =>
      observe({ ...optionsFor(id), queryFn: ({ signal }) => loadUnlessAborted(id, signal) }),
  }).refresh,

  inputs: inputsWork((id) => {
    const observer = driver.open(id)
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
