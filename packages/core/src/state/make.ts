import type { AnyState, DataOf, ErrorOf } from './infer.js'
import type {
  FailureWithoutData,
  Loading,
  NotAsked,
  Optimistic,
  Progress,
  Refreshing,
  Success,
} from './types.js'

/**
 * One value, which may be left out only where `undefined` will do. The index and the list are what
 * `Array#map` adds; overloads would read better, but lose the value's type in that use.
 */
type OptionalValue<T> =
  [value: T, index?: number, list?: readonly unknown[]] | (undefined extends T ? [] : never)

/** The state before anything has been asked for. */
export function notAsked(): NotAsked {
  return { status: 'notAsked' }
}

/** A running load with nothing to show yet. */
export function loading<E = never>(progress?: Progress): Loading<NoInfer<E>> {
  return progress ? { status: 'loading', progress } : { status: 'loading' }
}

/** Data that has arrived. `success()` holds `undefined`, and `list.map(success)` wraps each item. */
export function success<A = undefined>(...args: OptionalValue<A>): Success<A> {
  return { status: 'success', data: args[0] as A }
}

/** A failure without data. Any value can be the error; `failure('not-found')` keeps its literal type. */
export function failure<const E = undefined, const Args extends unknown[] = unknown[]>(
  // `const E` alone does not reach through a union of tuples; `Args` carries it there.
  ...args: Args & OptionalValue<E>
): FailureWithoutData<E> {
  return { status: 'failure', error: args[0] as E }
}

/** A running load that shows `data` meanwhile. */
export function refreshing<A>(data: A): Refreshing<A, never> {
  return { status: 'refreshing', data }
}

/**
 * Data that is not yet confirmed, over the state that `rollback` returns to. If `previous` is itself
 * optimistic, the confirmed state under it is kept.
 */
export function optimistic<A, S extends AnyState = never>(
  data: A,
  previous?: S,
): Optimistic<A | DataOf<S>, ErrorOf<S>>
export function optimistic(data: unknown, previous?: AnyState): AnyState {
  const confirmed = previous?.status === 'optimistic' ? previous.previous : previous
  return confirmed?.status
    ? { status: 'optimistic', data, previous: confirmed }
    : { status: 'optimistic', data }
}

/** A success whose data is `undefined`, such as the answer to a `DELETE`. */
export function empty(): Success<undefined> {
  return success()
}

/** Not asked for `null` and `undefined`; a success for anything else, `0`, `''` and `false` too. */
export function fromNullable<A>(value: A): NotAsked | Success<NonNullable<A>> {
  return value == null ? notAsked() : success(value)
}

/** A copy of the state, with these fields merged into its `meta`. */
export function withMeta<S extends AnyState>(state: S, meta: object): S {
  return { ...state, meta: { ...state.meta, ...meta } }
}
