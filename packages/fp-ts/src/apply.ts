import * as RD from '@tidemark/core'
import type { StateOf } from './infer.js'
import type { RemoteData } from './remote-data.js'

type Unary = (value: unknown) => unknown
type Returned<F> = F extends (value: never) => infer B ? B : never

/**
 * Pairs the data of two states. Where one lacks data, it gives the leftmost failure, else not asked,
 * else the leftmost loading. In core's `combine`, loading outranks not asked instead.
 *
 * @example
 * append(success('a'), success('b')) // success(['a', 'b'])
 */
export function append<S extends StateOf, T extends StateOf>(
  a: S,
  b: T,
): RemoteData<RD.ErrorOf<S> | RD.ErrorOf<T>, [RD.DataOf<S>, RD.DataOf<T>]>
export function append(a: StateOf, b: StateOf): StateOf {
  const both = [a, b]
  const blocker = both.find(RD.isFailure) ?? both.find(RD.isNotAsked) ?? both.find(RD.isLoading)
  // A failure that kept its data cannot stand for the pair as it is: its data is only one half.
  return blocker && !RD.hasData(blocker) ? blocker : RD.combine(both)
}

/** Applies a curried function to the data of two states, which are ranked as in {@link append}. */
export function map2<S extends StateOf, T extends StateOf, C>(
  f: (a: RD.DataOf<S>) => (b: RD.DataOf<T>) => C,
  a: S,
  b: T,
): RemoteData<RD.ErrorOf<S> | RD.ErrorOf<T>, C>
export function map2(f: (a: unknown) => Unary, a: StateOf, b: StateOf): StateOf {
  return RD.map(append(a, b), ([first, second]) => f(first)(second))
}

/** Applies a curried function to the data of three states, which are ranked as in {@link append}. */
export function map3<S extends StateOf, T extends StateOf, U extends StateOf, D>(
  f: (a: RD.DataOf<S>) => (b: RD.DataOf<T>) => (c: RD.DataOf<U>) => D,
  a: S,
  b: T,
  c: U,
): RemoteData<RD.ErrorOf<S> | RD.ErrorOf<T> | RD.ErrorOf<U>, D>
export function map3(
  f: (a: unknown) => (b: unknown) => Unary,
  a: StateOf,
  b: StateOf,
  c: StateOf,
): StateOf {
  return map2(([first, second]) => f(first)(second), append(a, b), c)
}

/**
 * Applies the function in the piped state to the data of `fa`, ranking the two as {@link append}
 * does. It sees both sides, so a failure on the right shows while the left is still loading.
 */
export function ap<S extends StateOf>(
  fa: S,
): <T extends StateOf<(a: RD.DataOf<S>) => unknown>>(
  fab: T,
) => RemoteData<RD.ErrorOf<S> | RD.ErrorOf<T>, Returned<RD.DataOf<T>>>
export function ap(fa: StateOf): (fab: StateOf<Unary>) => StateOf {
  return (fab) => map2((f) => f, fab, fa)
}
