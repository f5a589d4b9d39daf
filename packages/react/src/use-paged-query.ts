import type { MoreState, OneEntry, Outcome, PagedQuery, Paging } from '@tidemark/core'
import type { UseQueryReturn } from './use-query.js'
import { useCommit } from './committed.js'
import { useStateParts, type State } from './use-state-parts.js'
import {
  useView,
  type AnyOptions,
  type AnyQuery,
  type UseQueryOptions,
  type ValueIfNeeded,
} from './use-view.js'

/** What `usePagedQuery` returns: all that `useQuery` does, and the way to the next page. */
export interface UsePagedQueryReturn<A, E = Error, I = void> extends UseQueryReturn<A, E, I> {
  /** Adds the next page, and gives the list's outcome. Calls share a page that is under way. */
  readonly loadMore: () => Promise<Outcome<A, E>>
  /** The state of the next page. The list's own stays as it is while a page loads or fails. */
  readonly more: MoreState<E>
}

/** Shows one paged list, or a paged query that needs no input. */
export function usePagedQuery<A, E, I>(
  entry: OneEntry<A, E, I, Paging<A, E>>,
  options?: UseQueryOptions<A, E, I> & { readonly input?: undefined },
): UsePagedQueryReturn<A, E, I>
/**
 * `useQuery` for a list that comes in pages.
 *
 * @example
 * const { data, loadMore, more } = usePagedQuery(feed, { input: filter })
 */
export function usePagedQuery<A, E, I>(
  query: PagedQuery<A, E, I>,
  options: UseQueryOptions<A, E, I> & ValueIfNeeded<NoInfer<I>>,
): UsePagedQueryReturn<A, E, I>
export function usePagedQuery(target: object, options?: object): object {
  const { query, view, controls, supposed, peek, commit } = useView(
    target as AnyQuery<Paging<unknown, unknown>>,
    options as AnyOptions,
  )
  if (!view.more) {
    throw new TypeError(
      `Expected a query made by definePagedQuery, got '${query.name}', which goes to useQuery`,
    )
  }
  const peekMore = (hydrating: boolean): State => view.more.peek({ ...supposed, hydrating })
  const more = useStateParts(view.more.subscribe, peekMore, {}).state
  const parts = useStateParts(view.subscribe, peek, { ...controls, more })
  useCommit(...commit)
  return parts
}
