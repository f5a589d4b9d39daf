import type { AnyState, DataOf, Derived, ErrorOf } from './infer.js'
import { join } from './join.js'
import { success } from './make.js'
import type { Optimistic, Result } from './types.js'

type MaybeEdited = AnyState & Pick<Optimistic<unknown, unknown>, 'previous'>

/** Transforms the data wherever there is some: in a failure and under an optimistic edit too. */
export function map<S extends AnyState, B>(
  state: S,
  fn: (data: DataOf<S>) => B,
): Derived<S, B, ErrorOf<S>>
export function map(state: MaybeEdited, fn: (data: unknown) => unknown): unknown {
  // The common case: a literal is several times faster to make than a copy.
  if (state.status === 'success' && !state.meta) return success(fn(state.data))
  if (!('data' in state)) return state
  const { previous } = state
  return { ...state, data: fn(state.data), ...(previous && { previous: map(previous, fn) }) }
}

/** Transforms the error wherever there is one: in a busy state and under an optimistic edit too. */
export function mapError<S extends AnyState, F>(
  state: S,
  fn: (error: ErrorOf<S>) => F,
): Derived<S, DataOf<S>, F>
export function mapError(state: MaybeEdited, fn: (error: unknown) => unknown): unknown {
  if (state.previous) return { ...state, previous: mapError(state.previous, fn) }
  return 'error' in state ? { ...state, error: fn(state.error) } : state
}

/**
 * Goes on from the data to another state. A success gives the function's result untouched, and a
 * state without data stays itself. Any other is joined with the result as in `combine`, so what is
 * derived from refreshing data is refreshing too.
 */
export function flatMap<S extends AnyState, R extends AnyState>(
  state: S,
  fn: (data: DataOf<S>) => R,
): Derived<S | R, DataOf<R>, ErrorOf<S> | ErrorOf<R>>
export function flatMap(state: AnyState, fn: (data: unknown) => AnyState): AnyState {
  if (state.status === 'success') return fn(state.data)
  return 'data' in state ? join(state, fn(state.data)) : state
}

/** Joins a state with the state that it holds as its data, as `flatMap` does. */
export function flatten<S extends AnyState & { readonly data?: AnyState | undefined }>(
  state: S,
): Derived<S | DataOf<S>, DataOf<DataOf<S>>, ErrorOf<S> | ErrorOf<DataOf<S>>>
export function flatten(state: AnyState): AnyState {
  return flatMap(state, (inner) => inner as AnyState)
}

/**
 * Replaces a failure with the state that `fn` makes of its error. Any other state stays as it is, so
 * the old error type goes away only for a `Result`: a busy state may still hold such an error.
 */
export function recover<S extends AnyState, R extends AnyState>(
  state: S,
  fn: (error: ErrorOf<S>) => R,
): Derived<
  S | R,
  DataOf<S> | DataOf<R>,
  ErrorOf<R> | ([S] extends [Result<unknown, unknown>] ? never : ErrorOf<S>)
>
export function recover(state: AnyState, fn: (error: unknown) => AnyState): AnyState {
  return state.status === 'failure' ? fn(state.error) : state
}
