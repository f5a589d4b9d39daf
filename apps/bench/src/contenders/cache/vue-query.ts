import { environmentManager, QueryClient, useQuery, VueQueryPlugin } from '@tanstack/vue-query'
import { createApp } from 'vue'
import { cacheWork } from '../../harness/cache-work.js'
import { watchInScope } from '../../harness/vue-driver.js'
import { createStore, optionsFor } from './query-core.js'

// It has a query-core of its own.
environmentManager.setIsServer(() => false)

export default cacheWork(() => {
  const queryClient = new QueryClient()
  const app = createApp({}).use(VueQueryPlugin, { queryClient })
  return {
    ...createStore(queryClient as never),
    watch: (id, listener) =>
      watchInScope(app, () => useQuery({ ...optionsFor(id), shallow: true }), listener),
    end() {
      queryClient.clear()
      queryClient.unmount()
    },
  }
})
