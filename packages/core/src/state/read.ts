import type { AnyState, DataOf } from './infer.js'
import { NoDataError } from './no-data-error.js'

/** The data where `hasData`, a failure's last good data included; otherwise the fallback. */
export function getOr<S extends AnyState>(state: S, fallback: DataOf<S>): DataOf<S>
/** The data where `hasData`; otherwise the fallback, which may be of another type. */
export function getOr<S extends AnyState, B>(state: S, fallback: B): DataOf<S> | B
export function getOr(state: AnyState, fallback: unknown): unknown {
  return 'data' in state ? state.data : fallback
}

/** The data where `hasData`; otherwise what `fallback` makes of the state. */
export function getOrElse<S extends AnyState, B>(
  state: S,
  fallback: (state: Exclude<S, { data: unknown }>) => B,
): DataOf<S> | B
export function getOrElse(state: AnyState, fallback: (state: never) => unknown): unknown {
  return 'data' in state ? state.data : fallback(state as never)
}

/** Throws a failure's error as it is. Past the call, the state's type is no longer a failure. */
export function throwIfFailure<S extends AnyState>(
  state: S,
): asserts state is Exclude<S, { status: 'failure' }> {
  if (state.status === 'failure') throw state.error
}

/**
 * The data of a success, or of a refreshing or optimistic state.
 *
 * @throws a failure's error as it is, even if the failure has kept data, and a `NoDataError` for not
 * asked and loading.
 */
export function getOrThrow<S extends AnyState>(state: S): DataOf<S>
export function getOrThrow(state: AnyState): unknown {
  throwIfFailure(state)
  const { status } = state
  if ('data' in state) return state.data
  throw new NoDataError(`There is no data: the state is ${status}`)
}

/** How far the load has come, from 0 to 1, or `undefined` without a finite total above zero. */
export function progressRatio(state: AnyState): number | undefined {
  const { loaded = NaN, total = 0 } = state.progress ?? {}
  if (!(total > 0 && total < Infinity) || Number.isNaN(loaded)) return undefined
  return Math.min(Math.max(loaded / total, 0), 1)
}
