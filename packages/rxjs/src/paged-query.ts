import type { InputIfNeeded, MoreState, OneEntry, PagedQuery, Paging } from '@tidemark/core'
import type { Observable } from 'rxjs'
import { toHandle } from './handle.js'
import { openView, type AnyOptions, type RxQuery, type RxQueryOptions } from './query.js'
import { toObservable } from './to-observable.js'

/** What `pagedQuery` returns: all that `query` does, and the next page. */
export interface RxPagedQuery<A, E = Error, I = void>
  extends RxQuery<A, E, I>, Pick<Paging<A, E>, 'loadMore'> {
  /** The state of the next page. The list's own stays as it is while a page loads or fails. */
  readonly more$: Observable<MoreState<E>>
}

/**
 * Shows one list of a paged query, and watches it while `state$` or `more$` has a subscriber.
 *
 * @example
 * const { state$, more$, loadMore } = pagedQuery(feed.at('news'), { cache })
 */
export function pagedQuery<A, E, I>(
  entry: OneEntry<A, E, I, Paging<A, E>>,
  options: RxQueryOptions<A, E, I> & { readonly input?: undefined },
): RxPagedQuery<A, E, I>
/**
 * Follows `input` from list to list, while `state$` or `more$` has a subscriber.
 *
 * @example
 * const { state$, more$, loadMore } = pagedQuery(feed, { cache, input: topic$ })
 */
export function pagedQuery<A, E, I>(
  query: PagedQuery<A, E, I>,
  options: RxQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): RxPagedQuery<A, E, I>
export function pagedQuery(target: object, options: AnyOptions): object {
  const { more, ...handle } = toHandle(openView(target, options)) as Partial<Paging<unknown>>
  if (!more) {
    throw new TypeError('Expected a query made by definePagedQuery. For any other, use query()')
  }
  return { ...handle, more$: toObservable(more) }
}
