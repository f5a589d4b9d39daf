import {
  environmentManager,
  hashKey,
  QueryClient,
  useQuery,
  VueQueryPlugin,
} from '@tanstack/vue-query'
import { load } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'
import { app, vueDriver } from '../harness/vue-driver.js'

// With no window it would take this process for a server render.
environmentManager.setIsServer(() => false)
const queryClient = new QueryClient()
const cache = queryClient.getQueryCache()
app.use(VueQueryPlugin, { queryClient })

export default resourceWork(
  vueDriver((id) => {
    const queryKey = ['row', id]
    const row = useQuery({ queryKey, queryFn: () => load(id), shallow: true })
    const release = (): void => cache.remove(cache.get(hashKey(queryKey))!)
    return { row, data: row.data, refresh: row.refetch, release }
  }),
)
