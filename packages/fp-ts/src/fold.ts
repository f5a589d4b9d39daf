import { match } from '@tidemark/core'
import type { RemoteData } from './remote-data.js'

/**
 * Turns a state into one value, for `pipe`. Refreshing and optimistic go to `onSuccess`; a failure
 * goes to `onFailure` even if it kept its data.
 */
export function fold<E, A, B>(
  onNotAsked: () => B,
  onLoading: () => B,
  onFailure: (error: E) => B,
  onSuccess: (data: A) => B,
): (state: RemoteData<E, A>) => B
/**
 * Turns `state` into one value. Refreshing and optimistic go to `onSuccess`; a failure goes to
 * `onFailure` even if it kept its data.
 */
export function fold<E, A, B>(
  onNotAsked: () => B,
  onLoading: () => B,
  onFailure: (error: E) => B,
  onSuccess: (data: A) => B,
  state: RemoteData<E, A>,
): B
export function fold<B>(
  onNotAsked: () => B,
  onLoading: () => B,
  onFailure: (error: unknown) => B,
  onSuccess: (data: unknown) => B,
  ...given: [] | [RemoteData<unknown, unknown>]
): B | ((state: RemoteData<unknown, unknown>) => B) {
  // `match` also hands each handler the state, which a point-free handler must not see here.
  const foldState = (state: RemoteData<unknown, unknown>): B =>
    match(state, {
      notAsked: () => onNotAsked(),
      loading: () => onLoading(),
      failure: (error) => onFailure(error),
      success: (data) => onSuccess(data),
    })
  return given.length === 0 ? foldState : foldState(given[0])
}
