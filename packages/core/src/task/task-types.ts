import type { Outcome } from '../state/types.js'
import type { TaskPlugin } from '../run/plugin.js'
import type { StateSource } from '../listeners/source.js'

/** A task's options. `E` is what `catch` returns. */
export interface TaskOptions<E = Error> {
  /**
   * What a call does while another is running: runs too (`'parallel'`, the default), waits its turn
   * (`'queue'`), is not run (`'drop'`), or aborts the earlier one (`'latest'`).
   */
  readonly concurrency?: 'parallel' | 'queue' | 'drop' | 'latest' | undefined
  /** Turns whatever was thrown into the error of a failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
  /** `retryOnError`, `timeoutAfter` and `markSlow`, outermost first. */
  readonly use?: readonly TaskPlugin[] | undefined
}

/** What can be done to a task, in every adapter. All work destructured, and none rejects. */
export interface TaskControls<A, E = Error, I = void> {
  /** Runs the task and gives this call's own outcome: not asked if it was dropped or aborted. */
  readonly run: (input: I) => Promise<Outcome<A, E>>
  /** Aborts the running and the waiting runs. */
  readonly cancel: () => void
  /** Aborts the running and the waiting runs, and goes back to not asked. */
  readonly reset: () => void
  /** Ends the task for good. Runs already asked for still finish, and give their outcomes. */
  readonly dispose: () => void
}

/** Work that runs only when called, such as a submit or an upload. Made by `createTask`. */
export interface Task<A, E = Error, I = void>
  extends Omit<StateSource<A, E>, 'peek'>, TaskControls<A, E, I> {}
