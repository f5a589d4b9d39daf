import { checkAmount } from '../checks/check-amount.js'
import { after as later } from '../platform/timer.js'
import { toPlugin, type Pacer } from '../run/hooks.js'
import type { TaskPlugin } from '../run/plugin.js'
import type { AnyState } from '../state/infer.js'
import { isAnswered, isRunning } from '../state/running.js'

/** When `markSlow` sets its mark, and for how long, in milliseconds. */
export interface SlowOptions {
  /** How long a load must last to be slow. 200 by default. */
  readonly after?: number | undefined
  /** How long the mark shows before an answer may replace it. 400 by default. */
  readonly atLeast?: number | undefined
}

/**
 * Sets `slow: true` on a state that has been loading or refreshing for a while, and then holds the
 * answer back until the mark has been seen. A spinner on `state.slow` never flashes. It changes only
 * what shows: `load`, `refresh` and `run` resolve as early as ever.
 */
export function markSlow({ after = 200, atLeast = 400 }: SlowOptions = {}): TaskPlugin {
  checkAmount('after', after)
  checkAmount('atLeast', atLeast)

  function pace(redraw: () => void): Pacer {
    let phase: 'atRest' | 'quick' | 'holding' | 'slow' = 'atRest'
    /** The last busy state on show, which stands in for an answer that comes too soon. */
    let busy: AnyState | undefined
    let stopTimer: (() => void) | undefined

    function enter(next: typeof phase, ms: number, then?: () => void): void {
      stopTimer = later(ms, () => {
        phase = next
        then?.()
        redraw()
      })
    }

    function foresee(state: AnyState): AnyState {
      if (!isRunning(state)) return phase === 'holding' && busy && isAnswered(state) ? busy : state
      return phase === 'holding' || phase === 'slow'
        ? ({ ...state, slow: true } as AnyState)
        : state
    }

    function stop(): void {
      stopTimer?.()
      phase = 'atRest'
      busy = undefined
    }

    function show(state: AnyState): AnyState {
      const shown = foresee(state)
      if (isRunning(shown)) busy = shown
      else stop()
      if (busy && phase === 'atRest') {
        phase = 'quick'
        enter('holding', after, () => enter('slow', atLeast))
      }
      return shown
    }

    return { foresee, show, stop, release: () => void (busy = undefined) }
  }
  return toPlugin({ name: 'markSlow', pace })
}
