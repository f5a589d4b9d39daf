import { isRunning } from './running.js'
import type { AnyState, WithStatus } from './infer.js'

/** Whether nothing has been asked for. */
export function isNotAsked<S extends AnyState>(state: S): state is WithStatus<S, 'notAsked'> {
  return state.status === 'notAsked'
}

/** Whether a load is running with nothing to show. `isBusy` also covers a refresh. */
export function isLoading<S extends AnyState>(state: S): state is WithStatus<S, 'loading'> {
  return state.status === 'loading'
}

/** Whether the status is `'success'`. `hasData` covers every state with something to show. */
export function isSuccess<S extends AnyState>(state: S): state is WithStatus<S, 'success'> {
  return state.status === 'success'
}

/** Whether the state is a failure, with or without its last good data. */
export function isFailure<S extends AnyState>(state: S): state is WithStatus<S, 'failure'> {
  return state.status === 'failure'
}

/** Whether a load is running while earlier data shows. */
export function isRefreshing<S extends AnyState>(state: S): state is WithStatus<S, 'refreshing'> {
  return state.status === 'refreshing'
}

/** Whether the data holds an edit that is not yet confirmed. */
export function isOptimistic<S extends AnyState>(state: S): state is WithStatus<S, 'optimistic'> {
  return state.status === 'optimistic'
}

/** Whether the state is a success whose data is `undefined`. `null`, `''` and `[]` are not empty. */
export function isEmpty<S extends AnyState>(
  state: S,
): state is WithStatus<S, 'success'> & { readonly data: undefined } {
  return state.status === 'success' && state.data === undefined
}

/** Whether an answer is awaited: the state is loading, refreshing or optimistic. */
export function isBusy<S extends AnyState>(
  state: S,
): state is WithStatus<S, 'loading' | 'refreshing' | 'optimistic'> {
  return state.status === 'optimistic' || isRunning(state)
}

/** Whether there is anything to show, a failure's last good data included. `undefined` counts. */
export function hasData<S extends AnyState>(state: S): state is Extract<S, { data: unknown }> {
  return 'data' in state
}
