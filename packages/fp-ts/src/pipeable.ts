import * as RD from '@tidemark/core'
import type { Piped, StateOf } from './infer.js'
import type { RemoteData } from './remote-data.js'

/** Core's `map`, for `pipe`: transforms the data, and leaves a state without data as it is. */
export function map<A, B>(
  f: (a: A) => B,
): <S extends StateOf<A>>(fa: Piped<S, A>) => RemoteData<RD.ErrorOf<S>, B>
export function map(f: (a: unknown) => unknown): (fa: StateOf) => StateOf {
  return (fa) => RD.map(fa, f)
}

/** Core's `flatMap`, for `pipe`: goes on with the data, and stops at a state without any. */
export function chain<A, T extends StateOf>(
  f: (a: A) => T,
): <S extends StateOf<A>>(
  fa: Piped<S, A>,
) => RemoteData<RD.ErrorOf<S> | RD.ErrorOf<T>, RD.DataOf<T>>
export function chain(f: (a: unknown) => StateOf): (fa: StateOf) => StateOf {
  return (fa) => RD.flatMap(fa, f)
}
