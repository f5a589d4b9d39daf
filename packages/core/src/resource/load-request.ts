import { notAsked } from '../state/make.js'
import type { Outcome } from '../state/types.js'
import { Phase, type Engine } from './engine.js'

/** Makes a load due for a caller. Callers of one input share the first answer that comes. */
export function ask(engine: Engine): Engine['asked'] {
  if (engine.hasInput) {
    engine.phase = Phase.Due
    engine.asked ??= new Promise((resolve) => (engine.answer = resolve))
  }
  return engine.asked
}

/** Gives the waiting callers their outcome. */
export function answer(engine: Engine, outcome: Outcome<unknown, unknown>): void {
  engine.answer?.(outcome)
  engine.asked = engine.answer = undefined
}

/** Ends the load, due or running. Its callers get `outcome`. */
export function endLoad(engine: Engine, outcome: Outcome<unknown, unknown> = notAsked()): void {
  engine.phase = Phase.Idle
  answer(engine, outcome)
}
