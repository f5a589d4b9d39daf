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

/** The flat list: the fields of its last page, and all items. One that comes again keeps its first place. */
export function toList(
  last: Page,
  items: readonly unknown[],
  asked: Pages['cursors'],
  id: Identify | undefined,
): Page & { readonly hasMore: boolean } {
  return {
    ...last,
    items: id ? [...new Map(items.map((item) => [id(item), item])).values()] : items,
    hasMore: cursorAfter(last, asked) !== undefined,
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
    let cursor: unknown
    let page: Page
    do {
      page = await fetchPage(loadPage, input, cursor, job)
      for (const item of page.items) items.push(item)
      cursors.push(cursor)
      cursor = cursorAfter(page, cursors)
    } while (cursor !== undefined && cursors.length < wanted && !job.aborted)
    tally.pages = { count: cursors.length, cursors }
    return toList(page, items, cursors, id)
  }
}
