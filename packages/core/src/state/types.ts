/** How far a load has come. `total` is there only when it is known. */
export interface Progress {
  readonly loaded: number
  readonly total?: number | undefined
}

/** Nothing has been asked for. */
export interface NotAsked {
  readonly status: 'notAsked'
  readonly data?: never
  readonly error?: never
  readonly progress?: never
  readonly attempt?: never
  readonly placeholder?: never
  readonly slow?: never
  readonly meta?: Readonly<Record<string, unknown>>
}

/** A load is running, and there is nothing to show yet. */
export interface Loading<E = Error> {
  readonly status: 'loading'
  readonly data?: never
  /** The failure that is being tried again. */
  readonly error?: E
  readonly progress?: Progress
  /** The number of the coming or running try, 2 or more, during an automatic retry. */
  readonly attempt?: number
  readonly placeholder?: never
  /** Set by `markSlow` once the load has lasted long enough for a spinner. */
  readonly slow?: true
  readonly meta?: Readonly<Record<string, unknown>>
}

/** The data has arrived. It may be any value, `undefined` too. */
export interface Success<A> {
  readonly status: 'success'
  readonly data: A
  readonly error?: never
  readonly progress?: never
  readonly attempt?: never
  readonly placeholder?: never
  readonly slow?: never
  readonly meta?: Readonly<Record<string, unknown>>
}

/** A failure with nothing to show: what `failure(error)` makes, and the failed half of a `Result`. */
export interface FailureWithoutData<E = Error> {
  readonly status: 'failure'
  readonly data?: never
  readonly error: E
  readonly progress?: never
  readonly attempt?: never
  readonly placeholder?: never
  readonly slow?: never
  readonly meta?: Readonly<Record<string, unknown>>
}

/** A failure that has kept the last good data. */
export interface FailureWithData<A, E = Error> {
  readonly status: 'failure'
  /** The last good data. */
  readonly data: A
  readonly error: E
  readonly progress?: never
  readonly attempt?: never
  /** Set when `data` belongs to an earlier input. */
  readonly placeholder?: true
  readonly slow?: never
  readonly meta?: Readonly<Record<string, unknown>>
}

/** The load failed. `hasData` tells whether the last good data is still there. */
export type Failure<A, E = Error> = FailureWithoutData<E> | FailureWithData<A, E>

/** A load is running, and earlier data shows meanwhile. */
export interface Refreshing<A, E = Error> {
  readonly status: 'refreshing'
  readonly data: A
  /** The failure that is being tried again. */
  readonly error?: E
  readonly progress?: Progress
  /** The number of the coming or running try, 2 or more, during an automatic retry. */
  readonly attempt?: number
  /** Set when `data` belongs to an earlier input. */
  readonly placeholder?: true
  /** Set by `markSlow` once the load has lasted long enough for a spinner. */
  readonly slow?: true
  readonly meta?: Readonly<Record<string, unknown>>
}

/** The data holds an edit that is not yet confirmed. */
export interface Optimistic<A, E = Error> {
  readonly status: 'optimistic'
  readonly data: A
  readonly error?: never
  readonly progress?: never
  readonly attempt?: never
  /** Set when `data` belongs to an earlier input. */
  readonly placeholder?: true
  /** The confirmed state under the edit, which `rollback` gives. */
  readonly previous?: NotAsked | Loading<E> | Success<A> | Failure<A, E> | Refreshing<A, E>
  /** Set on a joined state, if one of its parts is slow. */
  readonly slow?: true
  readonly meta?: Readonly<Record<string, unknown>>
}

/**
 * Data of type `A` that arrives later, or fails with `E`. It is plain data, told apart by `status`;
 * a field that does not apply is absent.
 */
export type RemoteData<A, E = Error> =
  NotAsked | Loading<E> | Success<A> | Failure<A, E> | Refreshing<A, E> | Optimistic<A, E>

/** An answer: a success, or a failure without data. Every `Result` is a `RemoteData`. */
export type Result<A, E = Error> = Success<A> | FailureWithoutData<E>

/** How a call ended: with a `Result`, or not asked if it was dropped before it had an answer. */
export type Outcome<A, E = Error> = Result<A, E> | NotAsked
