import { resource, type RxResource } from '@tidemark/rxjs'
import { hearState, load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'

export default resourceWork<RxResource<Row>>({
  open(id) {
    const row = resource(() => load(id))
    row.state$.subscribe(hearState)
    return row
  },
  refresh: (row) => row.refresh(),
  close: (row) => row.dispose(),
})
