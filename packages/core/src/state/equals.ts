import type { AnyState, DataOf, ErrorOf } from './infer.js'

/**
 * Whether two states agree in every field but `meta` and `previous`. Data and errors are compared
 * with `Object.is` unless you pass a function, which is called only when both states hold one.
 */
export function equals<S extends AnyState, T extends AnyState = S>(
  a: S,
  b: T,
  sameData?: (a: DataOf<S>, b: DataOf<T>) => boolean,
  sameError?: (a: ErrorOf<S>, b: ErrorOf<T>) => boolean,
): boolean
export function equals(
  a: AnyState,
  b: AnyState,
  sameData = Object.is,
  sameError = Object.is,
): boolean {
  return (
    a.status === b.status &&
    a.attempt === b.attempt &&
    a.placeholder === b.placeholder &&
    a.slow === b.slow &&
    Object.is(a.progress?.loaded, b.progress?.loaded) &&
    Object.is(a.progress?.total, b.progress?.total) &&
    ('data' in a ? 'data' in b && sameData(a.data, b.data) : !('data' in b)) &&
    ('error' in a ? 'error' in b && sameError(a.error, b.error) : !('error' in b))
  )
}
