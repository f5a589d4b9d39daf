import { demand } from '../checks/demand.js'
import type { Pages } from '../cache/keys/definition.js'
import type { Job, Runner } from '../run/job.js'
import { sameValue } from '../values/same-value.js'
import type { Page } from './paged-types.js'

/** Gives an item's identity. */
export type Identify = (item: unknown) => unknown

/** The cursor after `page`, or `undefined` at the end. One that was asked for before is the end too. */
export function cursorAfter(page: Page | undefined, asked: Pages['cursors']): unknown {
  const next = page?.next ?? ''
  return next === '' || asked.some((cursor) => sameValue(cursor, next)) ? undefined : next
}

/** Loads one page, as a part of `job`. A page is one answer, so a stream gives only its last value. */
export async function fetchPage(
  loadPage: Runner,
  input: unknown,
  cursor: unknown,
  job: Job,
): Promise<Page> {
  const part = job.part((report) => 'data' in report || job.report(report))
  const page = (await loadPage({ input, cursor }, part)) as Page | undefined
  demand(page && Array.isArray(page.items), 'a page with an array `items`', page)
  return page
}

/** The flat list: the fields of its last page, and all items. */
export function toList(
  last: Page,
  items: readonly unknown[],
  asked: Pages['cursors'],
): Page & { readonly hasMore: boolean } {
  return { ...last, items, hasMore: cursorAfter(last, asked) !== undefined }
}

/** Adds items to a list. With `id`, one that comes again keeps its first place, which `places` knows. */
export function addItems(
  list: unknown[],
  added: readonly unknown[],
  id: Identify | undefined,
  places: Map<unknown, number>,
): void {
  for (const item of added) {
    const identity = id?.(item)
    const place = places.get(identity) ?? list.length
    if (id) places.set(identity, place)
    list[place] = item
  }
}

/** The loader of a whole list, as `Pager` describes it. */
export function wholeList(
  loadPage: Runner,
  tally: { pages: Pages | undefined },
  id: Identify | undefined,
): Runner {
  return async (input, job) => {
    const wanted = tally.pages?.count ?? 1
    const cursors: unknown[] = []
    const items: unknown[] = []
    const places = new Map<unknown, number>()
    let cursor: unknown
    let page: Page
    do {
      page = await fetchPage(loadPage, input, cursor, job)
      addItems(items, page.items, id, places)
      cursors.push(cursor)
      cursor = cursorAfter(page, cursors)
    } while (cursor !== undefined && cursors.length < wanted && !job.aborted)
    tally.pages = { count: cursors.length, cursors }
    return toList(page, items, cursors)
  }
}
