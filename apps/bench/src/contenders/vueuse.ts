import { useAsyncState } from '@vueuse/core'
import { load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'
import { vueDriver } from '../harness/vue-driver.js'

export default resourceWork(
  vueDriver((id) => {
    // Like the others, it keeps its data during a refresh.
    const row = useAsyncState<Row | undefined>(() => load(id), undefined, { resetOnExecute: false })
    return { row, data: row.state, refresh: row.execute }
  }),
)
