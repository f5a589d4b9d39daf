import type { ReadonlySignal } from '@preact/signals-core'
import type {
  InputGetter,
  InputIfNeeded,
  OneEntry,
  Query,
  QueryCache,
  SharedViewOptions,
  ViewControls,
} from '@tidemark/core'
import { openView, type AnyOptions } from './open-view.js'
import { toHandle, type StateSignals } from './state-signals.js'

/** The options of `query` and `pagedQuery`: a view's, with `input` and `enabled` of the signals' kind. */
export interface SignalQueryOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** The cache that holds the answers, made by `createCache`. */
  readonly cache: QueryCache
  /** A signal or a getter: the entry to show, compared by value. `undefined` shows not asked. */
  readonly input?: ReadonlySignal<NoInfer<I> | undefined> | InputGetter<NoInfer<I>> | undefined
  /** A signal or a getter. While it is `false`, the state is not asked and `input` is not read. */
  readonly enabled?: ReadonlySignal<boolean> | (() => boolean) | undefined
}

/** What `query` returns: the state as signals, and the controls. */
export interface SignalQuery<A, E = Error, I = void>
  extends StateSignals<A, E>, ViewControls<A, E, I> {}

/**
 * Follows `input` from entry to entry, while an effect depends on one of the returned signals.
 *
 * @example
 * const { data, refresh } = query(book, { cache, input: bookId })
 */
export function query<A, E, I>(
  query: Query<A, E, I>,
  options: SignalQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): SignalQuery<A, E, I>
/**
 * Shows one entry of the cache, and watches it while an effect depends on one of the returned signals.
 *
 * @example
 * const { data } = query(book.at(7), { cache })
 */
export function query<A, E, I>(
  entry: OneEntry<A, E, I>,
  options: SignalQueryOptions<A, E, I> & { readonly input?: undefined },
): SignalQuery<A, E, I>
export function query(target: object, options: AnyOptions): object {
  const { view, readInputs } = openView(target, options)
  return toHandle(view, readInputs)
}
