import { equals } from '../state/equals.js'
import type { State } from './job.js'

/** One subscription. */
export interface Listener {
  readonly hear: (state: State) => void
  readonly onDispose: (() => void) | undefined
  /** The version that it heard on arrival. Older ones may still be on their way to the others. */
  readonly since: number
}

/** A state and those who hear it: the part that resources and tasks have in common. */
export interface Channel {
  /** The object that the user holds, where the state is kept. */
  handle: { state: State }
  readonly listeners: Set<Listener>
  version: number
  /** Deliveries waiting for the one under way, while there is one. */
  backlog: (() => void)[] | undefined
  disposed: boolean
}

/** Calls user code. What it throws is reported as uncaught, later, and disturbs nothing now. */
export function guard<T>(work: ((value: T) => void) | undefined, value?: T): void {
  try {
    work?.(value as T)
  } catch (thrown) {
    queueMicrotask(() => {
      throw thrown
    })
  }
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

/** Makes `state` the current one, and tells the listeners unless it equals the last. */
export function publish(channel: Channel, state: State): void {
  if (!equals(channel.handle.state, state)) {
    const version = ++channel.version
    channel.handle.state = state
    inTurn(channel, () => {
      for (const { hear, since } of channel.listeners) if (since < version) guard(hear, state)
    })
  } else if (state.status === 'optimistic') {
    // The same to look at, but `previous` may have moved on.
    channel.handle.state = state
  }
}

/** Adds a listener, which hears the current state at once. Delete the result to stop. */
export function listen(channel: Channel, hear: Listener['hear'], onDispose?: () => void): Listener {
  const listener = { hear, onDispose, since: channel.version }
  const greet = (): void => guard(hear, channel.handle.state)
  channel.listeners.add(listener)
  if (channel.backlog) greet()
  else inTurn(channel, greet)
  if (channel.disposed) dismiss(channel)
  return listener
}

/** Lets every listener go, once it has heard all that is on its way. */
export function dismiss(channel: Channel): void {
  inTurn(channel, () => {
    for (const { onDispose } of channel.listeners) guard(onDispose)
    channel.listeners.clear()
  })
}
