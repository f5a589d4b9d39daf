import type { ReadonlySignal } from '@preact/signals-core'
import type { InputIfNeeded, MoreState, OneEntry, PagedQuery, Paging } from '@tidemark/core'
import { mirror } from './mirror.js'
import { openView, type AnyOptions } from './open-view.js'
import type { SignalQuery, SignalQueryOptions } from './query.js'
import { toHandle } from './state-signals.js'

/** What `pagedQuery` returns: all that `query` does, and the next page. */
export interface SignalPagedQuery<A, E = Error, I = void>
  extends SignalQuery<A, E, I>, Pick<Paging<A, E>, 'loadMore'> {
  /** The state of the next page. The list's own stays as it is while a page loads or fails. */
  readonly more: ReadonlySignal<MoreState<E>>
}

/**
 * Follows `input` from list to list, while an effect depends on one of the returned signals.
 *
 * @example
 * const { data, more, loadMore } = pagedQuery(feed, { cache, input: topic })
 */
export function pagedQuery<A, E, I>(
  query: PagedQuery<A, E, I>,
  options: SignalQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): SignalPagedQuery<A, E, I>
/**
 * Shows one list of a paged query, and watches it while an effect depends on one of the returned signals.
 *
 * @example
 * const { data, more, loadMore } = pagedQuery(feed.at('news'), { cache })
 */
export function pagedQuery<A, E, I>(
  entry: OneEntry<A, E, I, Paging<A, E>>,
  options: SignalQueryOptions<A, E, I> & { readonly input?: undefined },
): SignalPagedQuery<A, E, I>
export function pagedQuery(target: object, options: AnyOptions): object {
  const { view, readInputs } = openView(target, options)
  if (!view.more) {
    throw new TypeError('Expected a query made by definePagedQuery. For any other, use query()')
  }
  return { ...toHandle(view, readInputs), more: mirror(view.more, readInputs).state }
}
