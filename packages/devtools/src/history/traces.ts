import type { State } from '../inspected.js'
import { extend, type Lane } from './lane.js'
import { remember } from './recent.js'

/** What is known of the resource or task that was traced under a name. */
export interface Trace {
  readonly lane: Lane
  /** Held weakly, so that its data goes when its owner does. */
  readonly state: WeakRef<State>
}

/** How many names are kept. */
export const TRACES_KEPT = 200

class Traces {
  readonly byName = new Map<string, Trace>()
  /** Grows with every piece of news. */
  version = 0

  hear(name: string, state: State): void {
    const lane = extend(this.byName.get(name)?.lane ?? [], state, Date.now())
    remember(this.byName, name, { lane, state: new WeakRef(state) }, TRACES_KEPT)
    this.version++
  }
}

/** One for the page, since resources and tasks belong to no cache and may be older than a panel. */
export const traces = /* @__PURE__ */ new Traces()
