import type { AnyState, DataOf, ErrorOf } from './infer.js'
import { notAsked } from './make.js'
import { toResting, toRunning, withProgress } from './running.js'
import type { Failure, Optimistic, Progress, RemoteData, Result, Success } from './types.js'

type Confirmed<A, E> = NonNullable<Optimistic<A, E>['previous']>

/** Takes a step on a state, or under its optimistic edit. One that the step spares stays itself. */
function underEdit(state: AnyState, step: (confirmed: AnyState) => AnyState): AnyState {
  if (state.status !== 'optimistic') return step(state)
  const previous = state.previous && step(state.previous)
  return previous === state.previous ? state : ({ ...state, previous } as AnyState)
}

/**
 * Turns a state with data into refreshing, and one without into loading. A failure's error stays
 * visible, and a busy state stays as it is. On an optimistic state it acts on `previous`.
 */
export function startLoading<S extends AnyState>(state: S): RemoteData<DataOf<S>, ErrorOf<S>>
export function startLoading(state: AnyState): AnyState {
  return underEdit(state, toRunning)
}

/**
 * Undoes `startLoading`, and drops `progress` and `attempt`. A placeholder with no error turns into
 * not asked, since its data answers another input. On an optimistic state it acts on `previous`.
 */
export function stopLoading<S extends AnyState>(state: S): RemoteData<DataOf<S>, ErrorOf<S>>
export function stopLoading(state: AnyState): AnyState {
  return underEdit(state, toResting)
}

/**
 * Sets the progress of a loading or refreshing state, and leaves any other as it is. On an
 * optimistic state it acts on `previous`.
 */
export function setProgress<S extends AnyState>(state: S, progress: Progress): S
export function setProgress(state: AnyState, progress: Progress): AnyState {
  return underEdit(state, (confirmed) => withProgress(confirmed, progress))
}

/** The confirmed state under an optimistic one, or not asked if it has none. Others stay as they are. */
export function rollback<S extends AnyState>(state: S): Confirmed<DataOf<S>, ErrorOf<S>>
export function rollback(state: AnyState): AnyState {
  return state.status === 'optimistic' ? (state.previous ?? notAsked()) : state
}

/**
 * Ends a load or an edit with its result. A success is taken as it is; a failure gains the
 * confirmed data of the state, and its `placeholder` mark.
 */
export function settle<S extends AnyState, R extends Result<unknown, unknown>>(
  state: S,
  result: R,
): Success<DataOf<S> | DataOf<R>> | Failure<DataOf<S> | DataOf<R>, ErrorOf<S> | ErrorOf<R>>
export function settle(state: AnyState, result: Result<unknown, unknown>): AnyState {
  if (result.status === 'success') return result
  const confirmed = rollback(state)
  if (!('data' in confirmed)) return result
  return { ...result, data: confirmed.data, ...(confirmed.placeholder && { placeholder: true }) }
}
