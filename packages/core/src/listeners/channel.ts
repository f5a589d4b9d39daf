import { guard } from '../checks/guard.js'
import { equals } from '../state/equals.js'
import type { AnyState } from '../state/infer.js'
import { Link, Ring } from './ring.js'

/** Tells some listeners some news. */
export type Delivery = () => void

/** One subscription to a channel. */
export class Listener extends Link {
  constructor(
    /** Unset once it has left. */
    public hear: ((state: AnyState) => void) | undefined,
    readonly onDispose: (() => void) | undefined,
    /** The version that it heard on arrival. Older ones may still be on their way to the others. */
    readonly since: number,
  ) {
    super()
  }

  /** Ends the subscription, and tells whether it was still on. */
  leave(): boolean {
    if (!this.hear) return false
    this.hear = undefined
    this.unlink()
    return true
  }
}

/** A state and those who hear it: what resources, tasks and views have in common. */
export class Channel extends Ring<Listener> {
  /** The object that the user holds, if it has a plain `state` field to keep in step. */
  handle: { state: AnyState } | undefined
  closed = false
  #version = 0
  /** The deliveries that wait for the one under way, while there is one. */
  #backlog: Delivery[] | undefined

  constructor(public state: AnyState) {
    super()
  }

  /** Makes `state` the current one, and tells the listeners unless it equals the last. */
  publish(state: AnyState): void {
    const delivery = this.stage(state)
    if (delivery) this.inTurn(delivery)
  }

  /** The first half of `publish`, for an owner that changes several channels before it tells any. */
  stage(state: AnyState): Delivery | undefined {
    if (state === this.state) return undefined
    const changed = !equals(this.state, state)
    // An optimistic state may look the same while its `previous` has moved on.
    if (changed || previousOf(state) !== previousOf(this.state)) {
      this.state = state
      if (this.handle) this.handle.state = state
    }
    if (!changed) return undefined
    const version = ++this.#version
    return () => {
      for (let listener = this.first; listener; listener = this.next(listener)) {
        if (listener.since < version) guard(listener.hear, state)
      }
    }
  }

  /** Runs one delivery at a time, so that a listener that calls back in cannot reorder states. */
  inTurn(delivery: Delivery): void {
    if (this.#backlog) {
      this.#backlog.push(delivery)
      return
    }
    this.#backlog = [delivery]
    for (const next of this.#backlog) next()
    this.#backlog = undefined
  }

  /** Adds a listener, which hears the current state at once. */
  listen(hear: (state: AnyState) => void, onDispose?: () => void): Listener {
    const listener = new Listener(hear, onDispose, this.#version)
    this.add(listener)
    const greet = (): void => guard(hear, this.state)
    if (this.#backlog) greet()
    else this.inTurn(greet)
    if (this.closed) this.dismiss()
    return listener
  }

  /** Adds the listeners among some plugins, for good. */
  listenWith(use: readonly { readonly hear?: (state: AnyState) => void }[]): void {
    for (const { hear } of use) if (hear) this.listen(hear)
  }

  /** Lets the listeners of a closed channel go, once they have heard all that came before. */
  dismiss(): void {
    this.inTurn(() => {
      for (let listener = this.first; listener; listener = this.first) {
        listener.leave()
        guard(listener.onDispose)
      }
    })
  }
}

/** Whether a new state can stand for an old one, under an optimistic edit too. */
export function looksSame(old: AnyState, state: AnyState): boolean {
  if (old === state) return true
  const [under, underNew] = [previousOf(old), previousOf(state)]
  return equals(old, state) && (!under || !underNew || equals(under, underNew))
}

function previousOf(state: AnyState): AnyState | undefined {
  return state.status === 'optimistic' ? state.previous : undefined
}
