import { combine, failure, flatMap, map, success, type RemoteData } from '@tidemark/core'
import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

type State<A> = RemoteData<A, string>

const allow = (n: number): State<number> => (isAllowed(n) ? success(n) : failure('refused'))

export default stateWork<State<number>, State<number[]>>({
  success,
  failure,
  chain: (state) =>
    map(flatMap(map(flatMap(map(state, increment), allow), double), allow), increment),
  combine: (states) => combine(states),
  read: (state) => state.data,
})
