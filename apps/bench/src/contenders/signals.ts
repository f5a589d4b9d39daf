import { effect } from '@preact/signals-core'
import { resource, type SignalResource } from '@tidemark/signals'
import { hearState, load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'

export default resourceWork<[SignalResource<Row>, () => void]>({
  open(id) {
    const row = resource(() => load(id))
    return [row, effect(() => hearState(row.state.value))]
  },
  refresh: ([row]) => row.refresh(),
  close([row, stop]) {
    stop()
    row.dispose()
  },
})
