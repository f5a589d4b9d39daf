import type { KeepLiterals } from '../values/keep-literals.js'
import type { Loader } from '../run/loader.js'
import type { Result } from '../state/types.js'
import type { Produced, QueryContext, QueryTarget, QueryTargets } from './query-types.js'

/** Gives an entry's new data. Keep it pure: it is replayed when an earlier write fails. */
export type Change<A, I> = KeepLiterals<A, (data: NoInfer<A>, input: NoInfer<I>) => NoInfer<A>>

/** Changes each entry of a target that has data. Nothing is fetched or created to be edited. */
export type EditEntries = <A, I>(target: QueryTarget<A, unknown, I>, change: Change<A, I>) => void

/**
 * A change on the server, and the edits that show it meanwhile. `R` is the reply, `E` what `catch`
 * returns, and `F` a `fromResult` send's own error.
 */
export interface Write<R, E = Error, F = never> {
  /** Makes the edits that show until the reply is in. It is called once, at once. */
  readonly update?: ((edit: EditEntries) => void) | undefined
  /** Tells the server, and fails by throwing. It is called once, and never aborted or retried. */
  readonly send: Loader<void, R, F, QueryContext>
  /**
   * Replaces `update` for the entries that it names, once the reply is in. Write it after `send`, or
   * the compiler cannot tell the type of `reply`.
   */
  readonly commit?: ((edit: EditEntries, reply: R) => void) | undefined
  /** What to invalidate once the write is saved, or may have been. */
  readonly invalidate?: QueryTargets | undefined
  /** Do not wait for earlier writes. For edits that need no order. */
  readonly parallel?: boolean | undefined
  /** Turns whatever was thrown into the error of the failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
}

/** The fields by which a state and an Observable give themselves away. */
interface Telltale<Status, Meta, Pipe> {
  readonly status?: Status
  readonly meta?: Meta
  readonly pipe?: Pipe
}

/** Refuses a `send`, and says why. It is also where the compiler reads the reply's telltale fields. */
interface Refused<Why extends string, Reply> {
  readonly send: ((...args: never) => Reply | PromiseLike<Reply>) & Why
}

type IsState<Status, Meta> = string extends Status
  ? false
  : [Meta] extends [never]
    ? false
    : ['failure', string] extends [Status, keyof Meta]
      ? true
      : false

type IsObservable<Pipe> = 0 extends 1 & Pipe
  ? false
  : [Extract<Pipe, (...args: never) => unknown>] extends [never]
    ? false
    : true

/**
 * Joined to a write: refuses a `send` whose reply would pass for saved when it is not. It asks about
 * single fields, since a question about the whole reply has no answer inside a generic function.
 */
export type RealReply<Status, Meta, Pipe> =
  IsState<Status, Meta> extends true
    ? Refused<
        'A failure that `send` returns would pass for saved: throw it, or use fromResult',
        Telltale<Status, Meta, Pipe>
      >
    : IsObservable<Pipe> extends true
      ? Refused<
          'Nothing subscribes to an Observable that `send` returns: use fromObservable',
          Telltale<Status, Meta, Pipe>
        >
      : unknown

/** The cache's `mutate`. */
export interface Mutate {
  /** For the compiler only: it never matches, but makes it read an inline `fromResult` before `commit`. */
  (write: Write<unknown, unknown, unknown> & { readonly send: 'see the next overload' }): never
  /**
   * Shows a write's edits on every entry at once, and sends it. If that fails, this write alone is
   * taken back. The promise never rejects.
   *
   * @example
   * await cache.mutate({
   *   update: (edit) => edit(book.at(id), (book) => ({ ...book, starred: true })),
   *   send: () => api.star(id),
   * })
   */
  <R, E = Error, F = never, Status = never, Meta = never, Pipe = never>(
    write: Write<R, E, F> & RealReply<Status, Meta, Pipe>,
  ): Promise<Result<R, Produced<E | F>>>
}
