import type {
  InputIfNeeded,
  OneEntry,
  Query,
  QueryCache,
  QueryView,
  RealReply,
  RemoteData,
  Result,
  SharedViewOptions,
  ViewControls,
} from '@tidemark/core'
import type { Observable } from 'rxjs'
import { asObservable } from './as-observable.js'
import { toHandle } from './handle.js'
import { toSource } from './input.js'
import type { RxEdit } from './resource.js'

/** The options of `query` and `pagedQuery`: a view's, with Observables as `input` and `enabled`. */
export interface RxQueryOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** The cache that holds the answers, made by `createCache`. */
  readonly cache: QueryCache
  /** The entry to show, compared by value. `undefined` shows not asked. */
  readonly input?: Observable<NoInfer<I> | undefined> | undefined
  /** While its latest value is `false`, the state is not asked and nothing loads. */
  readonly enabled?: Observable<boolean> | undefined
}

/** What `query` returns: the states as an Observable, and the controls. */
export interface RxQuery<A, E = Error, I = void> extends Omit<ViewControls<A, E, I>, 'mutate'> {
  /** Shows an edit in every view of the entry, and sends it. If that fails, it alone is taken back. */
  readonly mutate: <R, Status = never, Meta = never>(
    edit: RxEdit<A, R, I> & RealReply<Status, Meta, never>,
  ) => Promise<Result<R, E>>
  /** Gives each subscriber the latest state and every later one. It completes on `dispose`. */
  readonly state$: Observable<RemoteData<A, E>>
}

/**
 * Shows one entry of the cache, and watches it for as long as `state$` has a subscriber.
 *
 * @example
 * const { state$ } = query(book.at(7), { cache })
 */
export function query<A, E, I>(
  entry: OneEntry<A, E, I>,
  options: RxQueryOptions<A, E, I> & { readonly input?: undefined },
): RxQuery<A, E, I>
/**
 * Follows `input` from entry to entry, for as long as `state$` has a subscriber.
 *
 * @example
 * const { state$, refresh } = query(book, { cache, input: bookId$ })
 */
export function query<A, E, I>(
  query: Query<A, E, I>,
  options: RxQueryOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
): RxQuery<A, E, I>
export function query(target: object, options: AnyOptions): object {
  return toHandle(openView(target, options))
}

/** The options of any query. */
export type AnyOptions = RxQueryOptions<unknown, unknown, unknown>

function demandSource(name: string, option: unknown): unknown {
  if (option === undefined || asObservable(option) || 'subscribe' in Object(option)) return option
  throw new TypeError(`Expected \`${name}\` to be an Observable, got ${typeof option}`)
}

/** Core's view of a query or an entry. Core judges whether the target is one. */
export function openView(
  target: object,
  options: AnyOptions,
): QueryView<unknown, unknown, unknown> {
  if (typeof options?.cache?.view !== 'function') {
    throw new TypeError('Expected the option `cache`: make one with createCache(), and pass it')
  }
  const { cache, input, enabled, ...shared } = options
  return cache.view(target as Query<unknown, unknown, unknown>, {
    ...shared,
    input: toSource(demandSource('input', input)),
    enabled: toSource(demandSource('enabled', enabled)),
  })
}
