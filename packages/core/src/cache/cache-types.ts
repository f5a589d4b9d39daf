import type { PlatformFetch } from '../platform/types.js'
import type { ResourcePlugin } from '../run/plugin.js'
import type { Outcome, RemoteData } from '../state/types.js'
import type { OneEntry, Query, QueryTarget, QueryTargets } from './query-types.js'
import type { CacheEvent, EntryInfo } from './tool-types.js'
import type { InputIfNeeded, QueryView, ViewOptions } from './view-types.js'
import type { Change, Mutate } from './write-types.js'

/** The options of `createCache`. */
export interface CacheOptions {
  /** The `freshFor` of queries that set none. 5,000 ms by default. */
  readonly freshFor?: number | undefined
  /** The `keepFor` of queries that set none. Five minutes by default. */
  readonly keepFor?: number | undefined
  /** Plugins for every query, outermost first. */
  readonly use?: readonly ResourcePlugin[] | undefined
  /** The cache lives for one server request: nothing ages, and views watch nothing. */
  readonly server?: boolean | undefined
  /** What loaders and sends get as `context.fetch`. The global one by default. */
  readonly fetch?: PlatformFetch | undefined
  /** Goes around the synchronous start of every loader and send, to enter a framework's context. */
  readonly around?: ((call: () => void) => unknown) | undefined
}

/** Holds the answers of queries, for a whole app or one server request. Members work destructured. */
export interface QueryCache {
  /** Whether it was made for one server request. */
  readonly server: boolean
  /** An entry's state, edits included, or not asked if there is none. It starts and creates nothing. */
  readonly get: <A, E, I>(entry: OneEntry<A, E, I>) => RemoteData<A, E>
  /**
   * An entry's confirmed data: with no request while it is fresh, else from the running load or a new
   * one. For prefetching, and a router's guard. `freshFor` replaces the query's for this call.
   */
  readonly load: <A, E, I>(
    entry: OneEntry<A, E, I>,
    options?: { readonly freshFor?: number | undefined },
  ) => Promise<Outcome<A, E>>
  /** Aborts an entry's load and gives it this data as a new answer, creating it if need be. */
  readonly setData: <A, E, I>(entry: OneEntry<A, E, I>, data: NoInfer<A>) => void
  /** Changes the confirmed data of each entry that has data of its own. Status and age stay. */
  readonly updateData: <A, I>(target: QueryTarget<A, unknown, I>, change: Change<A, I>) => void
  /**
   * Marks entries stale, all of them by default. Watched ones load now, and the promise waits for
   * those; the others load when next watched.
   */
  readonly invalidate: (targets?: QueryTargets) => Promise<void>
  /**
   * Drops entries, all of them by default, as for a logout. Watched ones load afresh, or with
   * `reload: false` rest at not asked.
   */
  readonly clear: (
    targets?: QueryTargets,
    options?: { readonly reload?: boolean | undefined },
  ) => void
  /** Shows a write's edits on every entry at once, and sends it. */
  readonly mutate: Mutate
  /** Makes a view, which creates and loads nothing until it is watched. */
  readonly view: {
    /** A view that stays on one entry. */
    <A, E, I, Extra>(
      entry: OneEntry<A, E, I, Extra>,
      options?: ViewOptions<A, E, I> & { readonly input?: undefined },
    ): QueryView<A, E, I> & Extra
    /** A view that follows `input` from entry to entry. */
    <A, E, I, Extra>(
      query: Query<A, E, I, Extra>,
      options: ViewOptions<A, E, I> & InputIfNeeded<NoInfer<I>>,
    ): QueryView<A, E, I> & Extra
  }
  /** Describes the entries that exist. */
  readonly entries: {
    /** Describes the entries of one query. */
    <A, E, I>(target: QueryTarget<A, E, I>): EntryInfo<A, E, I>[]
    /** Describes the entries of several queries, or of all. */
    (targets?: QueryTargets): EntryInfo[]
  }
  /**
   * Tells of every entry's changes and removal, and of every write's start and end: for tools, error
   * reports and a global busy light. It watches nothing, and returns the way to stop.
   */
  readonly subscribe: (listener: (event: CacheEvent) => void) => () => void
}
