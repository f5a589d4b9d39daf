import { toQuery } from '../cache/keys/to-query.js'
import type { Produced, QueryContext } from '../cache/query-types.js'
import type { View } from '../cache/views/view.js'
import { demand } from '../checks/demand.js'
import type { Loader } from '../run/loader.js'
import type { Page, PagedList, PagedQuery, PagedQueryOptions, PageRequest } from './paged-types.js'
import { extendView } from './paged-view.js'
import { wholeList, type Identify } from './pages.js'

/**
 * A query for a list that comes in pages. Its data is one flat list, and its views have `loadMore`.
 *
 * @example
 * export const feed = definePagedQuery(
 *   'feed',
 *   ({ input, cursor }: PageRequest<Filter, string>) => fetchFeed(input, cursor), // { items, next }
 *   { id: (post) => post.id },
 * )
 */
export function definePagedQuery<
  P extends Page<NoInfer<Cursor>>,
  E = Error,
  I = void,
  Cursor = unknown,
  F = never,
>(
  name: string,
  loader: Loader<PageRequest<I, Cursor>, P, F, QueryContext>,
  options?: PagedQueryOptions<P, E, F>,
): PagedQuery<PagedList<P>, Produced<E | F>, I>
export function definePagedQuery(name: string, loader: unknown, options: object = {}): object {
  const { id } = options as { readonly id?: Identify }
  demand(id === undefined || typeof id === 'function', '`id` to be a function of an item', id)
  return toQuery(name, loader, options, {
    wholeList: (loadPage, tally) => wholeList(loadPage, tally, id),
    extend: (view) => extendView(view as View, id),
  })
}
