import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import { toResting, toRunning, withoutProgress } from '../state/running.js'
import type { Engine } from './engine.js'
import { carriedOver, same } from './input.js'

// From an engine's facts to its states. Nothing here changes the engine.

/** The confirmed state, busy or at rest as its load is. */
export function inLineWithLoad({ confirmed, load }: Engine, wanted: boolean): AnyState {
  if (load.phase === 'running') return confirmed
  const busy = load.phase === 'onCall' || (load.phase === 'due' && wanted)
  if (!busy) return toResting(confirmed)
  return toRunning(load.hasAbandonedJob ? withoutProgress(confirmed) : confirmed)
}

/** The confirmed state with the open edits on top. */
export function withEdits({ edits }: Engine, confirmed: AnyState): AnyState {
  return edits ? edits.over(confirmed) : confirmed
}

/** Whether this value of the `input` option would replace the current input. */
function isNew(engine: Engine, value: unknown): boolean {
  if (Object.is(value, engine.seen) || same(engine, value, engine.seen)) return false
  return value === undefined || !same(engine, value, engine.current)
}

/** The resource's `peek`. */
export function peek(this: Engine, options?: { readonly input?: unknown }): AnyState {
  if (this.closed) return this.state
  const value = options && 'input' in options ? options.input : this.feed?.read(this.seen)
  if (!isNew(this, value)) {
    return this.watchers ? this.state : withEdits(this, inLineWithLoad(this, true))
  }
  if (value === undefined) return notAsked()
  const carried = carriedOver(this)
  const state = this.settings.manual ? carried : toRunning(carried)
  return this.plugins?.pacer?.foresee(state) ?? state
}
