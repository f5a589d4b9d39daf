import type { Produced, QueryContext } from '../cache/query-types.js'
import type { Loader } from '../run/loader.js'
import type { Page, PagedList, PagedQuery, PagedQueryOptions, PageRequest } from './paged-types.js'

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
export declare function definePagedQuery<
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
