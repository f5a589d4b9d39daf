import type {
  Loader,
  Outcome,
  PagedQuery,
  Query,
  QueryCache,
  QueryEntry,
  RemoteData,
  ResourceControls,
  ResourceOptions,
  SharedViewOptions,
  StateSource,
  TaskControls,
  TaskOptions,
  ViewControls,
} from '@tidemark/core'

/** The suite checks values, and leaves types to each package's type tests. */
export type State = RemoteData<unknown, unknown>

/** Any loader at all. */
export type AnyLoader = Loader<unknown, unknown, unknown>

/** A resource's options. `input` is an {@link Input}'s `source`, or something wrong on purpose. */
export interface Options extends Omit<ResourceOptions<unknown, unknown, unknown>, 'input'> {
  readonly input?: unknown
}

/** A query, or one entry of it. */
export type AnyQuery = Query<unknown, unknown, unknown> | QueryEntry<unknown, unknown, unknown>

/** The options of an adapter's query. `input` and `enabled` are each an {@link Input}'s `source`. */
export interface ViewOptions extends SharedViewOptions<unknown, unknown, unknown> {
  readonly cache: QueryCache
  readonly input?: unknown
  readonly enabled?: unknown
}

/** A value that changes, of the framework's own kind. */
export interface Input {
  /** What a user would pass as the `input` option: a ref, a signal, a store, a getter. */
  readonly source: unknown
  /** The present value. A render that calls it depends on it, where the framework tracks reads. */
  readonly get: () => unknown
  readonly set: (value: unknown) => void
}

/** Something with a state that can be put on screen. */
export interface Probe {
  /**
   * Calls `render` with the state, now and on each change, from inside the framework's own render or
   * effect. Returns the way to stop, after which the source is unwatched but can be watched again.
   */
  readonly watch: (render: (state: State) => void) => () => void
  /** The state at this instant, with no flush. It is called only while watched. */
  readonly read: () => State
}

/** A resource, a task or a query, as the adapter made it. */
export interface Subject<Controls> extends Probe {
  readonly controls: Controls
  /** Calls `notify` now and whenever the framework says that this part changed. Needs `'parts'`. */
  readonly watchPart?: (part: 'data' | 'error' | 'busy', notify: () => void) => () => void
}

/** What can be done through a query of any adapter. */
export type QueryControls = ViewControls<unknown, unknown, unknown>

/** A paged query, as the adapter made it. */
export interface PagedSubject extends Subject<
  QueryControls & { readonly loadMore: () => Promise<Outcome<unknown, unknown>> }
> {
  /** As `watch`, for the state of the next page. It is called only while the list is watched. */
  readonly watchMore: Probe['watch']
}

/** What some cases need and an adapter may lack by design. */
export type Trait =
  /** A new resource is unwatched until `watch` is called. */
  | 'lazy start'
  /** `watch` can be called again while a watcher is active, and the last to leave ends the watch. */
  | 'many watchers'
  /** `render` is called at once for every state, where a framework that batches shows only the last. */
  | 'every state'
  /** A state that a watcher causes waits until every watcher has heard the one before it. */
  | 'states in turn'
  /** What `render` throws is reported as uncaught, where a framework has its own error handling. */
  | 'uncaught render errors'
  /** `input` is a source of values, where a framework that renders anew passes the value itself. */
  | 'source inputs'
  /** There are `data`, `error` and `busy` beside the state. */
  | 'parts'
  /** One render can `read` another subject. */
  | 'reads across components'
  /** A function finds the cache, and another makes a paged view. */
  | 'query functions'
  /** There is a `fromPromise`. */
  | 'fromPromise'
  /** There is a view of a core resource or task. */
  | 'view'

/**
 * How the suite drives one adapter with one kind of input. The suite runs on a fake clock, and after
 * each case it stops its watchers and disposes what it made.
 */
export interface Harness {
  /** The traits that the adapter lacks, each with the reason, which the skipped cases show. */
  readonly lacks: { readonly [Lacked in Trait]?: string }
  readonly input: (first: unknown) => Input
  /** Passes both arguments on as they are, and lets what the adapter throws reach the caller. */
  readonly resource: (
    loader: AnyLoader,
    options: Options,
  ) => Subject<ResourceControls<unknown, unknown, unknown>>
  /** As `resource`, for a task. */
  readonly task: (
    loader: AnyLoader,
    options: TaskOptions<unknown>,
  ) => Subject<TaskControls<unknown, unknown, unknown>>
  /** As `resource`, for the adapter's query. */
  readonly query?: (query: AnyQuery, options: ViewOptions) => Subject<QueryControls>
  /** As `resource`, for the adapter's paged query. */
  readonly pagedQuery?: (
    query: PagedQuery<unknown, unknown, unknown>,
    options: ViewOptions,
  ) => PagedSubject
  /** Needed unless it is in `lacks`. */
  readonly fromPromise?: (
    promise: PromiseLike<unknown>,
    options?: Pick<TaskOptions<unknown>, 'catch'>,
  ) => Probe
  /** Needed unless it is in `lacks`. */
  readonly view?: (source: StateSource<unknown, unknown>) => Probe
  /** Lets the framework run what it has scheduled. It must not wait for a timer. */
  readonly flush?: () => void | Promise<void>
}
