import * as RD from '@tidemark/core'
import fc from 'fast-check'
import type { RemoteData } from '../src/index.js'

export const seeded = { seed: 1, numRuns: 1000 }

const error = fc.constantFrom('down', 'slow', '')

/** The four states that dataway has too. */
export function plainStates<A>(data: fc.Arbitrary<A>): fc.Arbitrary<RemoteData<string, A>> {
  return fc.oneof(
    fc.constant(RD.notAsked()),
    fc.constant(RD.loading()),
    error.map((e) => RD.failure(e)),
    { arbitrary: data.map((a) => RD.success(a)), weight: 2 },
  )
}

/** All six statuses, with kept data, errors being tried again and progress. */
export function allStates<A>(data: fc.Arbitrary<A>): fc.Arbitrary<RemoteData<string, A>> {
  const failedRefresh = fc
    .tuple(data, error)
    .map(([a, e]): RemoteData<string, A> => ({ status: 'failure', data: a, error: e }))
  const atRest = fc.oneof({ arbitrary: plainStates(data), weight: 4 }, failedRefresh)
  const busy = fc
    .tuple(atRest, fc.nat(9))
    .map(([state, loaded]) => RD.setProgress(RD.startLoading(state), { loaded }))
  const edited = fc.tuple(data, atRest).map(([a, previous]) => RD.optimistic(a, previous))
  return fc.oneof(atRest, busy, edited) as fc.Arbitrary<RemoteData<string, A>>
}
