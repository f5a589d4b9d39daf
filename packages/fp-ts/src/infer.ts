import type * as RD from '@tidemark/core'

// Signatures take the whole state's type and read its parts from that. Asked for `E` directly, the
// compiler would find `undefined` in a plain `success(1)`, unless `exactOptionalPropertyTypes` is on.

/** The bound of a state parameter whose data is `A`. */
export type StateOf<A = unknown> = RD.RemoteData<A, unknown>

/**
 * A piped state `S` with the data `A`. While `pipe` infers `A` for a callback, the compiler takes `S`
 * to be `any`, which must not hide where `A` comes from.
 */
export type Piped<S, A> = 0 extends 1 & S ? StateOf<A> : S
