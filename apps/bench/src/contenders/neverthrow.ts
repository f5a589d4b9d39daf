import { err, ok, Result } from 'neverthrow'
import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

const allow = (n: number): Result<number, string> => (isAllowed(n) ? ok(n) : err('refused'))

export default stateWork<Result<number, string>, Result<number[], string>>({
  success: ok,
  failure: err,
  chain: (state) => state.map(increment).andThen(allow).map(double).andThen(allow).map(increment),
  combine: (states) => Result.combine(states),
  read: (state) => state.unwrapOr(undefined),
})
