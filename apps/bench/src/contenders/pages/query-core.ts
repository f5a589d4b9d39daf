import {
  environmentManager,
  InfiniteQueryObserver,
  QueryClient,
  replaceEqualDeep,
} from '@tanstack/query-core'
import { loadPage, pageWork, type List, type RowPage } from '../../harness/page-work.js'
import { unchangedWork } from '../../harness/unchanged-work.js'

// With no window it would take this process for a server render.
environmentManager.setIsServer(() => false)

function open(structuralSharing = true): List {
  const client = new QueryClient()
  const observer = new InfiniteQueryObserver(client, {
    queryKey: ['rows'],
    queryFn: ({ pageParam }) => loadPage(pageParam),
    initialPageParam: 0,
    getNextPageParam: (page: RowPage) => page.next,
    structuralSharing,
  })
  let pages: RowPage[] = []
  observer.subscribe((result) => (pages = result.data?.pages ?? []))
  return {
    refresh: () => observer.refetch({ cancelRefetch: false }),
    loadMore: () => observer.fetchNextPage(),
    rows: () => pages.flatMap((page) => page.items),
    end() {
      observer.destroy()
      client.clear()
    },
  }
}

const unshared = pageWork(() => open(false))

export default {
  ...pageWork(open),
  'load-unshared': unshared.load,
  'refresh-unshared': unshared.refresh,
  unchanged: unchangedWork((shown) => (answer) => (shown = replaceEqualDeep(shown, answer))),
}
