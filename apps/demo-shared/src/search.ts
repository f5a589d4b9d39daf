import type { Search } from './api/model.js'

/** Whether two searches ask for the same page. */
export function sameSearch(a: Search, b: Search): boolean {
  return a.query === b.query && a.page === b.page
}
