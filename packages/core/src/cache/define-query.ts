import type { Loader } from '../run/loader.js'
import { toQuery } from './keys/to-query.js'
import type { Produced, Query, QueryContext, QueryOptions } from './query-types.js'

/**
 * Gives a loader a name, so that its answers live in a cache and any number of components share them.
 *
 * @example
 * export const book = defineQuery('book', (id: number, { signal }) => fetchBook(id, { signal }))
 */
export function defineQuery<A, E = Error, I = void, F = never>(
  name: string,
  loader: Loader<I, A, F, QueryContext>,
  options?: QueryOptions<A, E, F>,
): Query<A, Produced<E | F>, I>
export function defineQuery(name: string, loader: unknown, options: object = {}): object {
  return toQuery(name, loader, options)
}
