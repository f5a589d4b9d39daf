import type {
  InputGetter,
  InputIfNeeded,
  InputSource,
  OneEntry,
  Query,
  QueryCache,
  SharedViewOptions,
  ViewControls,
} from '@tidemark/core'
import { untrack } from 'svelte'
import { openView, type AnyOptions } from './open-view.js'
import type { StateStore } from './state-store.js'

/** The options of `query` and `pagedQuery`: a view's, with sources of Svelte's kind. */
export interface SvelteQueryOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** A store or a getter. It is compared by value, nested fields included; `undefined` loads nothing. */
  readonly input?: InputSource<NoInfer<I>> | InputGetter<NoInfer<I>> | undefined
  /** A store or a getter. While it is `false`, the query acts as with an `undefined` input. */
  readonly enabled?: InputSource<boolean> | (() => boolean) | undefined
  /** The cache to use in place of the one from `setCache`. */
  readonly cache?: QueryCache | undefined
}

/** What `query` returns: a store of the state, with `current` and the view's controls. */
export interface SvelteQuery<A, E = Error, I = void>
  extends StateStore<A, E>, ViewControls<A, E, I> {}

/**
 * Follows `input` from entry to entry. Components that show the same entry share its request.
 *
 * @example
 * const detail = query(book, { input: () => id })
 */
export function query<A, E, I>(
  query: Query<A, E, I>,
  options: SvelteQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): SvelteQuery<A, E, I>
/**
 * Shows one entry of the cache, and watches it while a subscriber, an effect or a template reads it.
 *
 * @example
 * const me = query(currentUser)
 */
export function query<A, E, I>(
  entry: OneEntry<A, E, I>,
  options?: SvelteQueryOptions<A, E, I> & { readonly input?: undefined },
): SvelteQuery<A, E, I>
export function query(target: object, options?: AnyOptions): object {
  return untrack(() => openView(target, options))
}
