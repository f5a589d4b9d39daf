import {
  inspectCache,
  type PagedQuery,
  type PageRequest,
  type Query,
  type QueryCache,
} from '@tidemark/core'
import { manualLoader, type ManualLoader } from './manual-loader.js'
import { show } from './show.js'

/** As for any query, but each call asks for one page, with `{ input, cursor }` as its input. */
export function manualQuery<A, E, I>(
  cache: QueryCache,
  query: PagedQuery<A, E, I>,
): ManualLoader<PageRequest<I, unknown>, Omit<A, 'hasMore'>>
/**
 * Has one cache load a query by calls that the test answers. The query's own loader is not called,
 * its options and plugins still apply, and other caches are left alone.
 *
 * @example
 * const cache = createCache()
 * const loader = manualQuery(cache, book)
 * // Mount the component with that cache, and then:
 * await loader.called(0)
 * await loader.resolve(0, { title: 'Emma' })
 */
export function manualQuery<A, E, I>(cache: QueryCache, query: Query<A, E, I>): ManualLoader<I, A>
export function manualQuery(cache: QueryCache, query: Query<unknown, unknown, unknown>): object {
  if (typeof cache?.view !== 'function') {
    throw new TypeError(`Expected a cache and then a query, but got ${show(cache)} first`)
  }
  const loader = manualLoader<unknown, unknown>()
  inspectCache(cache).replaceLoader(query, loader)
  return loader
}
