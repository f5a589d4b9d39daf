import { chain, failure, isSuccess, map, map3, success, type Dataway } from 'dataway'
import { flow } from 'fp-ts/function'
import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

type State<A> = Dataway<string, A>

const allow = (n: number): State<number> => (isAllowed(n) ? success(n) : failure('refused'))
const triple =
  (a: number) =>
  (b: number) =>
  (c: number): number[] => [a, b, c]

export default stateWork<State<number>, State<number[]>>({
  success,
  failure,
  chain: flow(map(increment), chain(allow), map(double), chain(allow), map(increment)),
  // It joins at most three.
  combine: (states) => map3(triple, states[0]!, states[1]!, states[2]!),
  read: (state) => (isSuccess<string, unknown>(state) ? state.success : undefined),
})
