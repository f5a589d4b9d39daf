import { PiniaColada, useQuery, useQueryCache } from '@pinia/colada'
import { createPinia } from 'pinia'
import { load } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'
import { app, vueDriver } from '../harness/vue-driver.js'

app.use(createPinia()).use(PiniaColada)
const cache = app.runWithContext(() => useQueryCache())

export default resourceWork(
  vueDriver((id) => {
    const key = ['row', id]
    const row = useQuery({ key, query: () => load(id) })
    // Its own `refresh` would skip the load while the data is fresh.
    const release = (): void => cache.remove(cache.get(key)!)
    return { row, data: row.data, refresh: row.refetch, release }
  }),
)
