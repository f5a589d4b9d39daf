import type { Edit } from '../edits/edit.js'
import type { InputSource } from '../input/input-source.js'
import type { StateSource } from '../listeners/source.js'
import type { KeepLiterals } from '../values/keep-literals.js'
import type { ResourcePlugin } from '../run/plugin.js'
import type { Outcome, RemoteData, Result } from '../state/types.js'
import type { RealReply } from './write-types.js'

/** The options of a view that are the same in every adapter. The query alone decides their types. */
export interface SharedViewOptions<A, E = Error, I = void> {
  /** While the new entry has no data, show the last data that this view showed, as a placeholder. */
  readonly keepPrevious?: boolean | undefined
  /** A stand-in while the entry has no data, such as its row in a list. It never enters the cache. */
  readonly placeholder?: KeepLiterals<A, (input: NoInfer<I>) => NoInfer<A> | undefined> | undefined
  /**
   * Plugins that act while this view watches, such as `pollEvery`. `retryOnError`, `timeoutAfter` and
   * `keepUnchanged` belong to the query.
   */
  readonly use?: readonly ResourcePlugin<NoInfer<A>, NoInfer<E>>[] | undefined
}

/** The options of `cache.view`. */
export interface ViewOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** The view follows this from entry to entry, comparing by value. `undefined` shows not asked. */
  readonly input?: InputSource<NoInfer<I>> | undefined
  /** While this is `false`, the view acts as with an `undefined` input. */
  readonly enabled?: InputSource<boolean> | undefined
  /** For adapters: from now on, the cache tells each round of its news inside this function. */
  readonly batch?: ((deliver: () => void) => void) | undefined
}

/** What a view's `peek` is to suppose. For adapters whose render runs ahead of their sources. */
export interface PeekOptions<I = unknown> {
  /** If the key is there, its value stands in for that of the option `input`. */
  readonly input?: I | undefined
  /** If the key is there, its value stands in for that of the option `enabled`. */
  readonly enabled?: boolean | undefined
  /** Stands in for the view's option `placeholder`, if it has that option. */
  readonly placeholder?: ((input: I) => unknown) | undefined
  /** Gives the state as the server rendered it, however old and whatever has loaded since. */
  readonly hydrating?: boolean | undefined
}

/** Joined to a view's options: makes them hold `input` if the query needs one. */
export type InputIfNeeded<I> = undefined extends I ? unknown : { readonly input: object }

/** What can be done through a view, in every adapter. All work destructured, and none rejects. */
export interface ViewControls<A, E = Error, I = void> {
  /** Loads the entry again however fresh it is, and gives its outcome even if the view moves on. */
  readonly refresh: () => Promise<Outcome<A, E>>
  /** Watches the view until it is not busy, and gives that state. */
  readonly settled: () => Promise<Outcome<A, E>>
  /** Aborts the entry's load and replaces its confirmed data, which counts as a new answer. */
  readonly setData: (data: A) => void
  /** Changes the entry's confirmed data. Without such data, does nothing. */
  readonly updateData: (update: (data: A) => A) => void
  /** Shows an edit in every view of the entry, and sends it. If that fails, it alone is taken back. */
  readonly mutate: <R, Status = never, Meta = never, Pipe = never>(
    edit: Edit<A, R, I> & RealReply<Status, Meta, Pipe>,
  ) => Promise<Result<R, E>>
  /** Ends this view. The entry and its other views go on. */
  readonly dispose: () => void
}

/** One component's window on a query's entries. Made by `cache.view`. */
export interface QueryView<A, E = Error, I = void>
  extends StateSource<A, E>, ViewControls<A, E, I> {
  /** What a first subscriber would hear, for the input's present value. It creates and loads nothing. */
  readonly peek: (options?: PeekOptions<I>) => RemoteData<A, E>
  /** Whether its entry still holds what `restoreCache` gave it: for an adapter that cannot see hydration. */
  readonly isRestored: () => boolean
}
