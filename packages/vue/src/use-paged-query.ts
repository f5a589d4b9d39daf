import type { InputIfNeeded, MoreState, OneEntry, PagedQuery, Paging } from '@tidemark/core'
import type { ShallowRef } from 'vue'
import { openQuery, type UseQueryOptions, type UseQueryReturn } from './open-query.js'

/** What `usePagedQuery` returns: all that `useQuery` does, and the next page. */
export interface UsePagedQueryReturn<A, E = Error, I = void>
  extends UseQueryReturn<A, E, I>, Pick<Paging<A, E>, 'loadMore'> {
  /** The state of the next page: not asked, loading, or a failure. */
  readonly more: Readonly<ShallowRef<MoreState<E>>>
}

/**
 * `useQuery` for the paged list that `input` names, with `loadMore` and `more`.
 *
 * @example
 * const { data, loadMore, more } = usePagedQuery(feed, { input: () => filter })
 */
export function usePagedQuery<A, E, I>(
  query: PagedQuery<A, E, I>,
  options: UseQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): UsePagedQueryReturn<A, E, I>
/**
 * `useQuery` for one paged list, with `loadMore` and `more`.
 *
 * @example
 * const { data, loadMore, more } = usePagedQuery(news)
 */
export function usePagedQuery<A, E, I>(
  entry: OneEntry<A, E, I, Paging<A, E>>,
  options?: UseQueryOptions<A, E, I> & { readonly input?: undefined },
): UsePagedQueryReturn<A, E, I>
export function usePagedQuery<A, E, I>(query: object, options?: UseQueryOptions<A, E, I>): object {
  const { view, members, show } = openQuery(query as PagedQuery<A, E, I>, options)
  if (!view.more) {
    members.dispose()
    throw new TypeError('Expected a query from definePagedQuery. Any other goes to useQuery')
  }
  return { ...members, loadMore: view.loadMore, more: show(view.more).state }
}
