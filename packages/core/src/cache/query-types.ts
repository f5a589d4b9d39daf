import type { PlatformFetch } from '../platform/types.js'
import type { LoaderContext } from '../run/loader.js'
import type { ResourcePlugin } from '../run/plugin.js'

/** What a query's loader, or a write's `send`, gets beside its input. */
export interface QueryContext extends LoaderContext {
  /** The cache's `fetch`, which on a server can carry the cookies of the request. */
  readonly fetch: PlatformFetch
}

/**
 * Names entries of one query: `book.at(7)` is one, `books.where(…)` some, and `books` all. With no
 * type arguments, it is a target of any query.
 */
export interface QueryTarget<A = unknown, E = unknown, I = unknown> {
  /** For the compiler only. It is never set. */
  readonly '~a query, or made by its at() or where()': { data: A; error: E; input: I }
}

/** One target, or an array of them. */
export type QueryTargets = QueryTarget | readonly QueryTarget[]

/**
 * Names one entry: a query's state for one input. It holds no data, and is made by `at`. `Extra` is
 * what a view of it has beyond a `QueryView`.
 */
export interface QueryEntry<A, E = Error, I = void, Extra = unknown> extends QueryTarget<A, E, I> {
  /** The query whose `at` made it, and a copy of the input that this got. */
  readonly query: Query<A, E, I, Extra>
  readonly input: I
  /** For the compiler only. It is never set. */
  readonly '~one entry, made by at()': { view: Extra }
}

/**
 * A loader with a name, whose answers live in a cache. It holds no data, so it is safe at module
 * level, on a server too. `Extra` is what a view of it has beyond a `QueryView`.
 */
export interface Query<A, E = Error, I = void, Extra = unknown> extends QueryTarget<A, E, I> {
  /** The query's identity: two definitions with one name share their entries. */
  readonly name: string
  /** The entry for this input. Throws a `TypeError` if the input cannot be compared by value. */
  readonly at: (input: I) => QueryEntry<A, E, I, Extra>
  /** The entries whose input passes this test. */
  readonly where: (test: (input: I) => unknown) => QueryTarget<A, E, I>
}

/** Joined to a query: refuses one that needs an input. */
type TakesNoInput<I> = undefined extends I
  ? unknown
  : {
      readonly 'This query needs an input: give the option `input`, or name one entry with at()': I
    }

/** One entry: made by `at`, or a query that needs no input and so stands for `at(undefined)`. */
export type OneEntry<A, E = Error, I = void, Extra = unknown> =
  QueryEntry<A, E, I, Extra> | (Query<A, E, I, Extra> & TakesNoInput<NoInfer<I>>)

/** The options of a query. `E` is what `catch` returns, and `F` a `fromResult` loader's own error. */
export interface QueryOptions<A, E = Error, F = never> {
  /** How long, in ms from its arrival, an answer needs no new load. 5,000 by default. */
  readonly freshFor?: number | undefined
  /** How long, in ms, an entry stays after it was last in use. Five minutes by default. */
  readonly keepFor?: number | undefined
  /** Turns whatever was thrown into the error of a failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
  /** The loader is a feed: once it has answered, new data and edits leave it connected. */
  readonly live?: boolean | undefined
  /** Plugins, outermost first, inside the cache's. Each replaces the cache's of its own kind. */
  readonly use?: readonly ResourcePlugin<NoInfer<A>, NoInfer<E | F>>[] | undefined
}

/**
 * `E`, in a return type. The compiler does not infer it from there, so an annotation cannot claim an
 * error that nothing produces. Unlike `NoInfer`, it leaves no trace in hovers and declarations.
 */
export type Produced<E> = [E][E extends unknown ? 0 : never]
