import { Phase, type Engine } from '../resource/engine.js'
import { act } from '../resource/reconcile.js'

/**
 * Refreshes on a plugin's behalf. Unlike `refresh()` it interrupts no load, starts none that was never
 * asked for, and is given up when the last watcher leaves.
 */
export function revalidate(engine: Engine): void {
  act(engine, () => {
    if (engine.phase === Phase.Idle && engine.hasInput && engine.confirmed.status !== 'notAsked') {
      engine.phase = Phase.Due
    }
  })
}
