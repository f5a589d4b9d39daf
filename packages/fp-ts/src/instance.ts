import { success } from '@tidemark/core'
import type { Monad2 } from 'fp-ts/lib/Monad.js'
import { ap } from './apply.js'
import { chain, map } from './pipeable.js'
import { URI } from './remote-data.js'

/**
 * The instance to hand to `sequenceS`, `sequenceT`, `traverse` and the like. Its `ap` sees both
 * sides, so it differs from the one that `chain` would give.
 *
 * @example
 * sequenceS(remoteData)({ user, todos })
 */
export const remoteData: Monad2<URI> = {
  URI,
  of: (a) => success(a),
  map: (fa, f) => map(f)(fa),
  ap: (fab, fa) => ap(fa)(fab),
  chain: (fa, f) => chain(f)(fa),
}
