import { toKeep } from '../run/hooks.js'
import { afterReport, type Report } from '../run/report.js'
import type { AnyState } from '../state/infer.js'
import { success } from '../state/make.js'
import { toResting } from '../state/running.js'
import { settle } from '../state/step.js'
import type { Result } from '../state/types.js'
import type { Engine } from './engine.js'

// What a running load's news does to the engine's facts.

function takeAnswer(engine: Engine, answer: unknown): AnyState {
  const { confirmed, edits, settings } = engine
  const outcome = success(toKeep(settings.use, confirmed, answer))
  // Only a live feed runs under open edits.
  engine.confirmed = edits ? edits.holdBack(confirmed, outcome.data) : outcome
  engine.noteAnswer()
  return outcome
}

export function takeReport(engine: Engine, report: Report): void {
  if (report.type === 'value') {
    engine.load.streamed = report
    engine.load.answer(takeAnswer(engine, report.data))
  } else {
    engine.confirmed = afterReport(engine.confirmed, report)
  }
}

export function takeResult(engine: Engine, result: Result<unknown, unknown>): void {
  const { load } = engine
  if (result.status === 'failure') {
    engine.confirmed = settle(engine.confirmed, result)
    engine.noteAnswer()
    load.finish(result)
  } else if (load.streamed && Object.is(load.streamed.data, result.data)) {
    // A stream ends on its last value, which is no news and must not undo a later edit.
    engine.confirmed = toResting(engine.confirmed)
    load.finish(result)
  } else {
    load.finish(takeAnswer(engine, result.data))
  }
}
