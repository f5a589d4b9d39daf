import { soon } from '../platform/promises.js'
import { findHook } from '../run/hooks.js'
import { Job } from '../run/job.js'
import { runJob } from '../run/run-job.js'
import { takeReport, takeResult } from './answers.js'
import type { Engine } from './engine.js'
import { catchUp } from './input.js'
import { inLineWithLoad, withEdits } from './present.js'

/** Makes what runs and what shows agree with the engine's facts. */
export function reconcile(engine: Engine): void {
  const { load, plugins, isWanted } = engine
  if (!isWanted) load.interrupt()
  engine.confirmed = inLineWithLoad(engine, isWanted)
  const abandoned = load.takeAbandonedJob()
  if (load.phase === 'due' && isWanted && !engine.scheduled) {
    engine.scheduled = true
    soon(() => startIfDue(engine))
  }

  // Last, since these call user code, which may call back in.
  const state = withEdits(engine, engine.confirmed)
  engine.publish(plugins?.pacer?.show(state) ?? state)
  engine.plugins?.port.poller?.update()
  abandoned?.abort()
}

/** Runs `change` on an engine that has caught up with its input, unless it is disposed. */
export function act<T>(engine: Engine, change?: (engine: Engine) => T): T | undefined {
  if (engine.closed) return undefined
  try {
    catchUp(engine)
    return change?.(engine)
  } finally {
    reconcile(engine)
  }
}

function startIfDue(engine: Engine): void {
  // The input may have changed since the call, with its announcement still to come.
  if (engine.watchers && engine.feed) act(engine)
  engine.scheduled = false
  if (engine.load.phase !== 'due' || !engine.isWanted || engine.edits) return

  const job = new Job((report) => {
    takeReport(engine, report)
    reconcile(engine)
  })
  const run = (): void =>
    runJob(engine.runner, engine.current, job, engine.settings.catch, (result) => {
      takeResult(engine, result)
      reconcile(engine)
    })
  const wait = engine.inputChanged && findHook(engine.settings.use, 'wait')
  engine.inputChanged = false
  engine.load.begin(job)
  if (wait) job.onAbort(wait(run))
  else run()
}
