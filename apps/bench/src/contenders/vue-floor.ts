import { shallowRef } from 'vue'
import { load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'
import { vueDriver } from '../harness/vue-driver.js'

export default resourceWork(
  vueDriver((id) => {
    const data = shallowRef<Row>()
    const refresh = (): Promise<Row> => load(id).then((row) => (data.value = row))
    void refresh()
    return { row: data, data, refresh }
  }),
)
