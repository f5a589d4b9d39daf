import { useResource } from '@tidemark/vue'
import { load } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'
import { vueDriver } from '../harness/vue-driver.js'

export default resourceWork(
  vueDriver((id) => {
    const row = useResource(() => load(id))
    return { row, data: row.data, refresh: row.refresh }
  }),
)
