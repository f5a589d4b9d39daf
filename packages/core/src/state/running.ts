import type { AnyState } from './infer.js'
import { notAsked } from './make.js'
import type { Progress } from './types.js'

// The steps as they act on a confirmed state. The engine keeps edits apart, and needs only these.

/** Whether the state is loading or refreshing. */
export function isRunning(state: AnyState): boolean {
  return state.status === 'loading' || state.status === 'refreshing'
}

/** `startLoading`, for a state that is not optimistic. */
export function toRunning(state: AnyState): AnyState {
  if (isRunning(state)) return state
  return { ...state, status: 'data' in state ? 'refreshing' : 'loading' } as AnyState
}

/** `stopLoading`, for a state that is not optimistic. */
export function toResting(state: AnyState): AnyState {
  if (!isRunning(state)) return state
  const kept = withoutProgress(state)
  if ('error' in kept) return { ...kept, status: 'failure' } as AnyState
  if ('data' in kept && !kept.placeholder) return { ...kept, status: 'success' } as AnyState
  return kept.meta ? { ...notAsked(), meta: kept.meta } : notAsked()
}

/** `setProgress`, for a state that is not optimistic. */
export function withProgress(state: AnyState, progress: Progress): AnyState {
  return isRunning(state) ? ({ ...state, progress } as AnyState) : state
}

/** The state without what belongs to one load: its `progress`, `attempt` and `slow`. */
export function withoutProgress({
  progress: _progress,
  attempt: _attempt,
  slow: _slow,
  ...kept
}: AnyState): AnyState {
  return kept as AnyState
}

/** Whether the state holds data that answers its own input, for edits to apply to. */
export function hasOwnData(state: AnyState): boolean {
  return 'data' in state && !state.placeholder
}

/** Whether the state is a success or a failure. */
export function isAnswered(state: AnyState): boolean {
  return state.status === 'success' || state.status === 'failure'
}
