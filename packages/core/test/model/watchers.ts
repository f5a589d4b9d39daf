import { equals, failure, isBusy, notAsked } from '../../src/index.js'
import { checkData } from './checks.js'
import type { Caller, State } from './read-rules.js'
import type { World } from './world.js'

export interface Watcher {
  readonly passive: boolean
  /** Where in the history the last state that it heard stands. */
  at?: number
  /** Set once `subscribe` has returned. */
  stop?: () => void
  left?: boolean
  told?: boolean
  /** Set on one that stands beside a call of `settled`, and stays until that has its outcome. */
  beside?: Caller
}

/** Subscribes a listener that checks each state against the history, and then does `next`. */
export function watch(world: World, passive: boolean, next: (state: State) => void) {
  const { rules, resource } = world
  const watcher: Watcher = { passive }
  world.watchers.push(watcher)

  if (!passive && !rules.disposed) {
    world.peeking = true
    const peeked = resource.peek()
    world.peeking = false
    world.catchUp()
    rules.watchers++
    rules.show()
    world.demand(equals(peeked, rules.state), 'peek is wrong', { peeked, due: rules.state })
  }

  function hear(heard: State) {
    watcher.at = watcher.at === undefined ? rules.history.length - 1 : watcher.at + 1
    const due = rules.history[watcher.at]
    world.demand(due && equals(heard, due), 'A listener heard the wrong state', { heard, due })
    world.demand(!watcher.left && !watcher.told, 'A listener heard a state after its end')
    checkData(world, heard)
    next(heard)
  }
  function onDispose() {
    world.demand(rules.disposed && !watcher.told && !watcher.left, 'onDispose came out of turn')
    watcher.told = true
  }
  watcher.stop = resource.subscribe(hear, { passive, onDispose })
  world.demand(watcher.at !== undefined, 'A listener was not called at once')
  return watcher
}

export function unwatch({ rules }: World, watcher: Watcher) {
  if (!watcher.left && !watcher.passive && !rules.disposed) {
    rules.watchers--
    rules.show()
  }
  watcher.left = true
  watcher.stop!()
}

/**
 * Calls `settled`. In which microtask that stops watching is the engine's own affair, so a watcher
 * of ours stands beside it, to leave at a moment that the rules know.
 */
export function settled(world: World) {
  const { rules, resource, armed } = world
  // Such a resource can turn from loading to waiting for a call with no state heard. The microtask in
  // which `settled` notices is the engine's own affair, so a test of its own covers that.
  if (world.setup.manual && world.setup.keepPrevious) return
  const caller: Caller = {}
  const waiting = armed.listener.splice(0)
  watch(world, false, (state) => {
    if (isBusy(state)) return
    const outcome = state.status === 'failure' ? failure(state.error) : state
    caller.due ??= rules.disposed ? notAsked() : outcome
  }).beside = caller
  world.track('settled', caller, resource.settled)
  armed.listener.push(...waiting)
}
