import { equals } from '../state/equals.js'
import { guard } from './guard.js'
import type { State } from './job.js'

/** A place in a ring of listeners, which weighs less than a `Set` and is as quick to leave. */
export interface Link {
  before: Link
  after: Link
}

export interface Listener extends Link {
  readonly hear: (state: State) => void
  readonly onDispose: (() => void) | undefined
  /** The version that it heard on arrival, as older ones may still be on their way to the others. */
  since: number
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
  disposed?: true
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

/** Visits, in turn, the listeners that are there now and have not left by then. */
function broadcast(channel: Channel, visit: (listener: Listener) => void): void {
  const version = ++channel.version
  inTurn(channel, () => {
    for (let link = channel.after; link !== channel; link = link.after) {
      if ((link as Listener).since < version) visit(link as Listener)
    }
  })
}

/** Makes `state` the current one, and tells the listeners unless it equals the last. */
export function publish(channel: Channel, state: State): void {
  const changed = !equals(channel.handle.state, state)
  // An optimistic state may look the same while its `previous` has moved on.
  if (changed || state.status === 'optimistic') channel.handle.state = state
  if (changed) broadcast(channel, (listener) => guard(listener.hear, state))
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
  if (channel.disposed) dismiss(channel)
  return listener
}

/** Takes a listener out of its ring. Says whether it was still there. */
export function leave(listener: Listener): boolean {
  if (listener.since === Infinity) return false
  listener.since = Infinity
  listener.before.after = listener.after
  listener.after.before = listener.before
  return true
}

/** Lets every listener go, once it has heard all that is on its way. */
export function dismiss(channel: Channel): void {
  broadcast(channel, (listener) => {
    leave(listener)
    guard(listener.onDispose)
  })
}
