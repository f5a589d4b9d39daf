import { chain, isRight, left, map, right, sequenceArray, type Either } from 'fp-ts/Either'
import { flow } from 'fp-ts/function'
import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

const allow = (n: number): Either<string, number> => (isAllowed(n) ? right(n) : left('refused'))

export default stateWork<Either<string, number>, Either<string, readonly number[]>>({
  success: right,
  failure: left,
  chain: flow(map(increment), chain(allow), map(double), chain(allow), map(increment)),
  combine: sequenceArray,
  read: (state) => (isRight<unknown>(state) ? state.right : undefined),
})
