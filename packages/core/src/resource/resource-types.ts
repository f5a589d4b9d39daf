import type { Edit } from '../edits/edit.js'
import type { InputHint, InputSource } from '../input/input-source.js'
import type { Outcome, RemoteData, Result } from '../state/types.js'
import type { ResourcePlugin } from '../run/plugin.js'
import type { StateSource } from '../listeners/source.js'

/**
 * Lets any error pass while `A` is unknown. The compiler checks the options once before it has read
 * a `fromResult(…)` loader, and would then refuse an `initial` that holds that loader's error.
 */
type UntilKnown<A> = unknown extends A ? unknown : never

/** A resource's options. `E` is what `catch` returns, and `F` a `fromResult` loader's own error. */
export interface ResourceOptions<A, E = Error, I = void, F = never> {
  /** Loads whenever this changes; `undefined` resets. Left out, the loader runs once. */
  readonly input?: InputSource<InputHint<I>> | undefined
  /** Load only when `load` or `refresh` asks. A new `input` then just clears the state. */
  readonly manual?: boolean | undefined
  /** The state to start from. A success or a failure spares the first load. */
  readonly initial?: RemoteData<NoInfer<A>, NoInfer<E | F | UntilKnown<A>>> | undefined
  /** On a new input, show the old data, marked `placeholder`, instead of loading. */
  readonly keepPrevious?: boolean | undefined
  /** The loader is a feed: once it has answered, new data and edits leave it connected. */
  readonly live?: boolean | undefined
  /** Whether two inputs are the same. `Object.is` by default; `sameValue` compares contents. */
  readonly sameInput?: ((a: NoInfer<I>, b: NoInfer<I>) => boolean) | undefined
  /** Turns whatever was thrown into the error of a failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
  /** Plugins, outermost first. */
  readonly use?: readonly ResourcePlugin<NoInfer<A>, NoInfer<E | F>>[] | undefined
}

/** Joined to options: makes them hold `input` or `manual` if the loader needs an input. */
export type InputOrManual<I> = undefined extends I
  ? unknown
  : { readonly input: object } | { readonly manual: true }

/** Joined to a loader that comes without options: refuses one that needs an input. */
export type NoInputNeeded<I> = undefined extends I
  ? unknown
  : 'This loader needs an input: pass the option `input` or `manual`'

/** What can be done to a resource, in every adapter. All work destructured, and none rejects. */
export interface ResourceControls<A, E = Error, I = void> {
  /** Loads this input, which stays current until `input` next changes. */
  readonly load: (input: I) => Promise<Outcome<A, E>>
  /** Loads the current input again, keeping its data on show. With no input, does nothing. */
  readonly refresh: () => Promise<Outcome<A, E>>
  /** Watches the resource until it is not busy, and gives that state. */
  readonly settled: () => Promise<Outcome<A, E>>
  /** Aborts the load and goes back to the state before it. */
  readonly cancel: () => void
  /** Aborts the load, goes back to not asked and forgets the input. */
  readonly reset: () => void
  /** Aborts the load and replaces the confirmed data. */
  readonly setData: (data: A) => void
  /** `setData` with a function of the confirmed data. Without such data, does nothing. */
  readonly updateData: (update: (data: A) => A) => void
  /** Shows an edit at once and sends it. If that fails, this edit alone is taken back. */
  readonly mutate: <R>(edit: Edit<A, R, I>) => Promise<Result<R, E>>
  /** Aborts the load and ends the resource for good. Edits already made are still sent. */
  readonly dispose: () => void
}

/** Data that is loaded while somebody watches it. Made by `createResource`. */
export interface Resource<A, E = Error, I = void>
  extends StateSource<A, E>, ResourceControls<A, E, I> {
  /** What a first subscriber would hear, for the input's present value or the given one. It loads nothing. */
  readonly peek: (options?: { readonly input?: I | undefined }) => RemoteData<A, E>
}
