import { nanoquery, type FetcherStore } from '@nanostores/query'
import { hearState, load, type Row } from '../harness/probe.js'
import { resourceWork } from '../harness/resource-work.js'

const cache = new Map()
const [createFetcherStore] = nanoquery({ cache })

export default resourceWork<[FetcherStore<Row>, () => void]>({
  open(id) {
    const store = createFetcherStore<Row>(`row/${id}`, { fetcher: () => load(id) })
    return [store, store.subscribe(hearState)]
  },
  refresh: ([store]) => store.revalidate(),
  close([store, stop]) {
    stop()
    cache.delete(store.key)
  },
})
