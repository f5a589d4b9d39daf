import { double, increment, isAllowed, stateWork } from '../harness/state-work.js'

type State<A> = { ok: true; data: A } | { ok: false; error: string }

const success = <A>(data: A): State<A> => ({ ok: true, data })
const failure = (error: string): State<never> => ({ ok: false, error })

export default stateWork<State<number>, State<number[]>>({
  success,
  failure,
  chain(state) {
    if (!state.ok) return state
    const first = increment(state.data)
    if (!isAllowed(first)) return failure('refused')
    const second = double(first)
    return isAllowed(second) ? success(increment(second)) : failure('refused')
  },
  combine(states) {
    const data = Array<number>(states.length)
    for (let at = 0; at < states.length; at++) {
      const state = states[at]!
      if (!state.ok) return state
      data[at] = state.data
    }
    return success(data)
  },
  read: (state) => (state.ok ? state.data : undefined),
})
