import { resource, type SvelteResource } from '@tidemark/svelte'
import { hearState, load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'

export default resourceWork<SvelteResource<Row>>({
  open(id) {
    const row = resource(() => load(id))
    row.subscribe(hearState)
    return row
  },
  refresh: (row) => row.refresh(),
  close: (row) => row.dispose(),
})
