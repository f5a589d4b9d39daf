import type { InputIfNeeded, MoreState, OneEntry, PagedQuery, Paging } from '@tidemark/core'
import { untrack } from 'svelte'
import type { Readable } from 'svelte/store'
import { openView, type AnyOptions } from './open-view.js'
import type { SvelteQuery, SvelteQueryOptions } from './query.js'

/** What `pagedQuery` returns: all that `query` does, and the next page. */
export interface SveltePagedQuery<A, E = Error, I = void>
  extends SvelteQuery<A, E, I>, Pick<Paging<A, E>, 'loadMore'> {
  /** The state of the next page, as a store and as `more.current`: not asked, loading, or a failure. */
  readonly more: Readable<MoreState<E>> & { readonly current: MoreState<E> }
}

/**
 * `query` for the paged list that `input` names, with `loadMore` and `more`.
 *
 * @example
 * const list = pagedQuery(feed, { input: () => filter })
 */
export function pagedQuery<A, E, I>(
  query: PagedQuery<A, E, I>,
  options: SvelteQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): SveltePagedQuery<A, E, I>
/**
 * `query` for one paged list, with `loadMore` and `more`.
 *
 * @example
 * const list = pagedQuery(news)
 */
export function pagedQuery<A, E, I>(
  entry: OneEntry<A, E, I, Paging<A, E>>,
  options?: SvelteQueryOptions<A, E, I> & { readonly input?: undefined },
): SveltePagedQuery<A, E, I>
export function pagedQuery(target: object, options?: AnyOptions): object {
  const handle = untrack(() => openView(target, options))
  if (handle.more) return handle
  throw new TypeError('Expected a query from definePagedQuery. Any other goes to query')
}
