import type { Query, QueryOptions } from '../cache/query-types.js'
import type { PeekOptions } from '../cache/view-types.js'
import type { StateSource, SubscribeOptions } from '../listeners/source.js'
import type { FailureWithoutData, Loading, NotAsked, Outcome } from '../state/types.js'

/** What a paged query's loader gets as its input. For a list with no input, `I` is `void`. */
export interface PageRequest<I, Cursor> {
  /** The input of the whole list. */
  readonly input: I
  /** The `next` of the page before, or `undefined` for the first page. */
  readonly cursor: Cursor | undefined
}

/** What a paged query's loader returns, beside any fields of its own. */
export interface Page<Cursor = unknown> {
  readonly items: readonly unknown[]
  /** The cursor of the next page. `undefined`, `null` and `''` are the end; `0` is a cursor. */
  readonly next?: Cursor | null | undefined | ''
}

/** Makes one object type of several, which reads better on hover. */
type Merged<T> = { [Key in keyof T]: T[Key] } & {}

/** The data of a paged query: the last page's fields, with all `items` so far and `hasMore`. */
export type PagedList<P extends Page> = Merged<Omit<P, 'hasMore'> & { hasMore: boolean }>

/** The options of a paged query whose pages are `P`. Retries and timeouts apply to each page. */
export interface PagedQueryOptions<P extends Page, E = Error, F = never> extends QueryOptions<
  PagedList<P>,
  E,
  F
> {
  /** An item's identity. An item that comes again keeps its first place, and takes the newer value. */
  readonly id?: ((item: NoInfer<P>['items'][number]) => unknown) | undefined
}

/** The state of a list's next page. Once a page has arrived it is in the list, so there is no success. */
export type MoreState<E = Error> = NotAsked | Loading<E> | FailureWithoutData<E>

/** A source of the next page's state. */
interface MoreSource<E> extends StateSource<never, E> {
  readonly state: MoreState<E>
  readonly subscribe: (
    listener: (state: MoreState<E>) => void,
    options?: SubscribeOptions | (() => void),
  ) => () => void
  readonly peek: (options?: PeekOptions) => MoreState<E>
}

/** What a view of a paged query has beyond a `QueryView`. */
export interface Paging<A, E = Error> {
  /** Adds the next page, and gives the list's outcome. Calls share a page that is under way. */
  readonly loadMore: () => Promise<Outcome<A, E>>
  /** The state of the next page. The list's own stays as it is while a page loads or fails. */
  readonly more: MoreSource<E>
}

/** A query whose data `A` is one flat list, loaded a page at a time. Made by `definePagedQuery`. */
export interface PagedQuery<A, E = Error, I = void> extends Query<A, E, I, Paging<A, E>> {}
