import { guard } from '../checks/guard.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import type { Engine } from './engine.js'

/** Compares inputs. The user's `sameInput` never sees `undefined`, and if it throws they differ. */
export function same({ settings: { sameInput } }: Engine, a: unknown, b: unknown): boolean {
  if (!sameInput || a === undefined || b === undefined) return Object.is(a, b)
  return !!guard(() => sameInput(a, b))
}

/** What is left of the confirmed state when a new input comes. */
export function carriedOver({ confirmed, settings }: Engine): AnyState {
  return settings.keepPrevious && 'data' in confirmed
    ? { status: 'refreshing', data: confirmed.data, placeholder: true }
    : notAsked()
}

/** Leaves the current input, with its load and its edits, for the state `confirmed`. */
export function forget(engine: Engine, confirmed: AnyState = notAsked()): void {
  engine.load.drop()
  engine.plugins?.pacer?.release()
  engine.confirmed = confirmed
  engine.current = undefined
  engine.hasInput = false
  if (engine.edits) engine.edits = engine.refreshFollows = undefined
}

function setCurrent(engine: Engine, input: unknown): void {
  engine.current = input
  engine.hasInput = engine.hadInput = true
}

/** Makes `input` current. If it is a new one, a load is due unless the resource is manual. */
export function switchTo(engine: Engine, input: unknown): void {
  if (!same(engine, input, engine.current)) {
    engine.inputChanged = engine.hadInput
    forget(engine, carriedOver(engine))
    if (!engine.settings.manual) engine.load.makeDue()
    else if (engine.confirmed.placeholder) engine.load.awaitCall()
  }
  setCurrent(engine, input)
}

/** Takes a value from the `input` option. */
export function accept(engine: Engine, value: unknown): void {
  if (same(engine, value, engine.seen)) return
  engine.seen = value
  if (value === undefined) forget(engine)
  else switchTo(engine, value)
}

/** Takes in a change of `input` that has not been announced yet. */
export function catchUp(engine: Engine): void {
  if (!engine.feed) return
  const value = engine.feed.read(engine.seen)
  if (!Object.is(value, engine.seen)) accept(engine, value)
}

/** Falls back on the `input` option where there is no current input, as after a reset. */
export function recall(engine: Engine): void {
  if (!engine.hasInput && (engine.inputless || engine.seen !== undefined)) {
    setCurrent(engine, engine.seen)
  }
}
