import { guard } from '../../checks/guard.js'
import type { AnyState } from '../../state/infer.js'
import { sameValue } from '../../values/same-value.js'
import type { Entry } from '../entries/entry.js'
import { nameOf, type Address } from '../keys/target.js'
import type { Store } from '../store/store.js'
import type { PeekOptions, SharedViewOptions } from '../view-types.js'

/** An entry that a view has left. Showing its present data lets a refused edit go from there too. */
interface Left {
  readonly entry: Entry
  readonly time: number
}

/** What one view shows in place of data that its entry lacks: `placeholder`, then `keepPrevious`. */
export class StandIns {
  readonly #store: Store
  readonly #options: SharedViewOptions<unknown, unknown, unknown>
  #previous: Left | undefined
  /** The last answer of `placeholder`. It is asked once a round, and an equal answer is no news. */
  #asked: { readonly key: string; readonly round: number; readonly data: unknown } | undefined

  constructor(store: Store, options: SharedViewOptions<unknown, unknown, unknown>) {
    this.#store = store
    this.#options = options
  }

  /** Notes that the view goes from one address to another. Having none ends what it kept. */
  move(from: Address | undefined, to: Address | undefined): void {
    this.#previous = to && this.#previousAfter(from)
  }

  /** The state with a stand-in, if it needs one. `leaving` is where the view stands, if elsewhere. */
  fill(
    state: AnyState,
    address: Address,
    leaving: Address | undefined,
    supposed?: PeekOptions,
  ): AnyState {
    if ('data' in state || state.status === 'notAsked') return state
    const ask = supposed?.placeholder
    const data = ask ? guard(ask, address.input) : this.#placeholder(address)
    const standIn = data === undefined ? this.#dataOf(this.#previousAfter(leaving)) : { data }
    if (!standIn) return state
    const status = state.status === 'loading' ? 'refreshing' : state.status
    return { ...state, status, data: standIn.data, placeholder: true } as AnyState
  }

  #previousAfter(leaving: Address | undefined): Left | undefined {
    if (!this.#options.keepPrevious) return undefined
    const entry = leaving && this.#store.peek(nameOf(leaving), leaving.key)
    return entry && 'data' in entry.state ? { entry, time: Date.now() } : this.#previous
  }

  #dataOf(left: Left | undefined): { readonly data?: unknown } | undefined {
    if (!left) return undefined
    const { entry, time } = left
    // An entry that has expired since is out of reach of `clear`.
    const clearedAt = Math.max(entry.shelf.clearedAt, this.#store.clearedAt)
    if (entry.isRemoved && clearedAt >= time) return undefined
    return 'data' in entry.state ? entry.state : undefined
  }

  #placeholder({ key, input }: Address): unknown {
    const { placeholder } = this.#options
    const { rounds } = this.#store
    const last = this.#asked?.key === key ? this.#asked : undefined
    if (!placeholder || last?.round === rounds.count) return last?.data
    const answer = guard(placeholder, input)
    const data = last && sameValue(last.data, answer) ? last.data : answer
    this.#asked = { key, round: rounds.count, data }
    return data
  }
}
