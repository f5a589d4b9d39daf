import { range } from './cache-work.js'
import { check } from './check.js'
import { timeTrials, type Workload } from './meters.js'
import type { Row } from './probe.js'

const PAGES = 100
const PAGE_SIZE = 100

/** What the server answers for one cursor. */
export interface RowPage {
  readonly items: Row[]
  readonly next: number | undefined
}

let served: RowPage[] = []
let requests = 0

/** Builds the answers ahead of the timing. They are new objects each time, as parsed JSON would be. */
function serveAnew(): void {
  requests = 0
  served = range(PAGES).map((page) => ({
    items: range(PAGE_SIZE).map((at) => ({ id: page * PAGE_SIZE + at, serial: 0 })),
    next: page + 1 < PAGES ? page + 1 : undefined,
  }))
}

/** The loader of every contender. */
export function loadPage(cursor = 0): Promise<RowPage> {
  requests++
  return Promise.resolve(served[cursor]!)
}

/** One library's watched list of the pages of `loadPage`. */
export interface List {
  refresh(): Promise<unknown>
  loadMore(): Promise<unknown>
  /** The rows that its listener heard last. It is not timed, so a list of pages is flattened for free. */
  rows(): readonly Row[]
  end(): void
}

async function loadAll(list: List): Promise<void> {
  await list.refresh()
  for (let page = 1; page < PAGES; page++) await list.loadMore()
}

function finish(list: List): void {
  const rows = list.rows()
  const last = PAGES * PAGE_SIZE - 1
  check(
    'the requests, rows and last id',
    [requests, rows.length, rows.at(-1)?.id],
    [PAGES, last + 1, last],
  )
  list.end()
}

/** Loads 100 pages of 100 rows, and refreshes them. */
export function pageWork(open: () => List): Record<'load' | 'refresh', Workload> {
  return {
    load: () =>
      timeTrials(() => {
        serveAnew()
        let list: List
        return { run: () => loadAll((list = open())), finish: () => finish(list) }
      }),

    refresh: () =>
      timeTrials(async () => {
        serveAnew()
        const list = open()
        await loadAll(list)
        serveAnew()
        return { run: () => list.refresh(), finish: () => finish(list) }
      }),
  }
}
