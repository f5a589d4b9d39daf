import { tidemark, useQuery } from '@tidemark/vue'
import { createApp } from 'vue'
import { cacheWork } from '../../harness/cache-work.js'
import { watchInScope } from '../../harness/vue-driver.js'
import { createStore, row } from './core.js'

export default cacheWork(() => {
  const store = createStore()
  const app = createApp({}).use(tidemark, { cache: store.cache })
  return {
    ...store,
    watch: (id, listener) => watchInScope(app, () => useQuery(row, { input: () => id }), listener),
  }
})
