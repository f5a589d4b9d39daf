import type { InputIfNeeded, OneEntry, Query } from '@tidemark/core'
import { openQuery, type UseQueryOptions, type UseQueryReturn } from './open-query.js'

/**
 * Follows `input` from entry to entry, and shows each as refs until the current scope ends. Components
 * that show the same entry share its request. A server render waits for it.
 *
 * @example
 * const { state } = useQuery(book, { input: () => props.id })
 */
export function useQuery<A, E, I>(
  query: Query<A, E, I>,
  options: UseQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): UseQueryReturn<A, E, I>
/**
 * Shows one entry of the cache as refs, and keeps it loaded until the current scope ends.
 *
 * @example
 * const { data } = useQuery(currentUser)
 */
export function useQuery<A, E, I>(
  entry: OneEntry<A, E, I>,
  options?: UseQueryOptions<A, E, I> & { readonly input?: undefined },
): UseQueryReturn<A, E, I>
export function useQuery<A, E, I>(query: object, options?: UseQueryOptions<A, E, I>): object {
  return openQuery(query as Query<A, E, I>, options).members
}
