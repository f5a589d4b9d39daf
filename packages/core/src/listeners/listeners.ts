import { equals } from '../state/equals.js'
import { guard } from '../run/guard.js'
import type { State } from '../run/job.js'

/** A place in a ring of listeners, which weighs less than a `Set` and is as quick to leave. */
export interface Link {
  before: Link
  after: Link
}

export interface Listener extends Link {
  /** Unset once it has left. */
  hear: ((state: State) => void) | undefined
  readonly onDispose: (() => void) | undefined
  /** The version that it heard on arrival, as older ones may still be on their way to the others. */
  readonly since: number
}

/** A state and the ring of those who hear it: what resources and tasks have in common. */
export class Channel implements Link {
  before: Link = this
  after: Link = this
  /** The object that the user holds, where the state is kept. */
  handle!: { state: State }
  version = 0
  /** The deliveries waiting for the one under way, while there is one. */
  backlog: (() => void)[] | undefined
  declare disposed?: true
}

/** Runs one delivery at a time, so that a listener that calls back in cannot reorder states. */
function inTurn(channel: Channel, delivery: () => void): void {
  if (channel.backlog) {
    channel.backlog.push(delivery)
  } else {
    for (const next of (channel.backlog = [delivery])) next()
    channel.backlog = undefined
  }
}

/** Tells the listeners that are there now, in turn, of a state; or with none, lets them go. */
export function broadcast(channel: Channel, state?: State): void {
  const version = ++channel.version
  inTurn(channel, () => {
    for (let link = channel.after; link !== channel; link = link.after) {
      const listener = link as Listener
      if (!state) guard(leave(listener) && listener.onDispose)
      else if (listener.since < version) guard(listener.hear, state)
    }
  })
}

/** Makes `state` the current one, and tells the listeners unless it equals the last. */
export function publish(channel: Channel, state: State): void {
  const changed = !equals(channel.handle.state, state)
  // An optimistic state may look the same while its `previous` has moved on.
  if (changed || state.status === 'optimistic') channel.handle.state = state
  if (changed) broadcast(channel, state)
}

/** Adds a listener, which hears the current state at once. */
export function listen(channel: Channel, hear: Listener['hear'], onDispose?: () => void): Listener {
  const listener = {
    hear,
    onDispose,
    since: channel.version,
    before: channel.before,
    after: channel,
  }
  const greet = (): void => guard(hear, channel.handle.state)
  channel.before = channel.before.after = listener
  if (channel.backlog) greet()
  else inTurn(channel, greet)
  if (channel.disposed) broadcast(channel)
  return listener
}

/** Takes a listener out of its ring. The result is truthy if it was still there. */
export function leave(listener: Listener): Listener['hear'] {
  const { hear, before, after } = listener
  if (hear) {
    before.after = after
    after.before = before
  }
  listener.hear = undefined
  return hear
}
