import {
  createCache,
  createResource,
  definePagedQuery,
  getOrThrow,
  keepUnchanged,
  success,
  type PageRequest,
} from '@tidemark/core'
import { loadPage, pageWork, type List } from '../../harness/page-work.js'
import type { Row } from '../../harness/probe.js'
import { unchangedWork } from '../../harness/unchanged-work.js'

function open(id?: (row: Row) => number): List {
  const loader = ({ cursor }: PageRequest<void, number>) => loadPage(cursor)
  const view = createCache().view(definePagedQuery('rows', loader, { id }))
  let rows: readonly Row[] = []
  view.subscribe((state) => (rows = state.data?.items ?? []))
  return { refresh: view.refresh, loadMore: view.loadMore, rows: () => rows, end: view.dispose }
}

const withId = pageWork(() => open((row) => row.id))

export default {
  ...pageWork(open),
  'load-with-id': withId.load,
  'refresh-with-id': withId.refresh,

  unchanged: unchangedWork((first) => {
    let next = first
    const { refresh } = createResource(() => next, {
      initial: success(first),
      use: [keepUnchanged()],
    })
    return async (answer) => {
      next = answer
      return getOrThrow(await refresh())
    }
  }),
}
