import * as RD from '@devexperts/remote-data-ts'
import { flow } from 'fp-ts/function'
import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

type State<A> = RD.RemoteData<string, A>

const allow = (n: number): State<number> => (isAllowed(n) ? RD.success(n) : RD.failure('refused'))
// Its types stop at six parts; the function takes any number.
const combine = RD.combine as (...states: State<number>[]) => State<number[]>

export default stateWork<State<number>, State<number[]>>({
  success: RD.success,
  failure: RD.failure,
  chain: flow(
    RD.map(increment),
    RD.chain(allow),
    RD.map(double),
    RD.chain(allow),
    RD.map(increment),
  ),
  combine: (states) => combine(...states),
  read: (state) => RD.toUndefined<string, unknown>(state),
})
