import { equals } from '@tidemark/core'
import type { Eq } from 'fp-ts/lib/Eq.js'
import type { RemoteData } from './remote-data.js'

/** Compares states by value, as core's `equals` does: every field but `meta` and `previous`. */
export function getEq<E, A>(eqError: Eq<E>, eqData: Eq<A>): Eq<RemoteData<E, A>> {
  const sameData = (a: A, b: A): boolean => eqData.equals(a, b)
  const sameError = (a: E, b: E): boolean => eqError.equals(a, b)
  return { equals: (a, b) => equals(a, b, sameData, sameError) }
}
