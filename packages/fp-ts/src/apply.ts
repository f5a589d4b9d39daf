import * as RD from '@tidemark/core'
import { map } from './pipeable.js'
import type { RemoteData } from './remote-data.js'

/**
 * Pairs the data of two states. Where one lacks data, it gives the leftmost failure, else not asked,
 * else the leftmost loading. In core's `combine`, loading outranks not asked instead.
 *
 * @example
 * append(success('a'), success('b')) // success(['a', 'b'])
 */
export function append<E = never, A = never, B = never, E2 = E>(
  a: RemoteData<E, A>,
  b: RemoteData<E2, B>,
): RemoteData<E | E2, [A, B]> {
  const both: RemoteData<E | E2, A | B>[] = [a, b]
  const blocker = both.find(RD.isFailure) ?? both.find(RD.isNotAsked) ?? both.find(RD.isLoading)
  // A failure that kept its data cannot stand for the pair as it is: its data is only one half.
  if (blocker && !RD.hasData(blocker)) return blocker
  return RD.combine([a, b]) as RemoteData<E | E2, [A, B]>
}

/** Applies a curried function to the data of two states, which are ranked as in {@link append}. */
export function map2<E = never, A = never, B = never, C = never, E2 = E>(
  f: (a: A) => (b: B) => C,
  a: RemoteData<E, A>,
  b: RemoteData<E2, B>,
): RemoteData<E | E2, C> {
  return map(([first, second]: [A, B]) => f(first)(second))(append(a, b))
}

/** Applies a curried function to the data of three states, which are ranked as in {@link append}. */
export function map3<E = never, A = never, B = never, C = never, D = never, E2 = E, E3 = E>(
  f: (a: A) => (b: B) => (c: C) => D,
  a: RemoteData<E, A>,
  b: RemoteData<E2, B>,
  c: RemoteData<E3, C>,
): RemoteData<E | E2 | E3, D> {
  return map2(([first, second]: [A, B]) => f(first)(second), append(a, b), c)
}

/**
 * Applies the function in the piped state to the data of `fa`, ranking the two as {@link append}
 * does. It sees both sides, so a failure on the right shows while the left is still loading.
 */
export function ap<E = never, A = never>(
  fa: RemoteData<E, A>,
): <B, E2 = never>(fab: RemoteData<E2, (a: A) => B>) => RemoteData<E | E2, B> {
  return (fab) => map2((f) => f, fab, fa)
}
