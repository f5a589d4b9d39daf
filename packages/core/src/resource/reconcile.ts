import { success } from '../state/make.js'
import { toResting, toRunning, withoutProgress } from '../state/running.js'
import { settle } from '../state/step.js'
import type { Result } from '../state/types.js'
import { Phase, type Engine } from './engine.js'
import { guard } from '../run/guard.js'
import { catchUp } from './input.js'
import { Job, type State } from '../run/job.js'
import { publish } from '../listeners/listeners.js'
import { answer, endLoad } from './load-request.js'
import { toFailure } from '../run/to-failure.js'

/** Whether there is confirmed data of the current input, for edits to apply to. */
export function hasOwnData({ confirmed }: Engine): boolean {
  return 'data' in confirmed && !confirmed.placeholder
}

/** Brings the confirmed state in line with the load, and returns it with the edits on top. */
export function present(engine: Engine, wanted: unknown): State {
  if (engine.phase !== Phase.Running) {
    const step = wanted && engine.phase === Phase.Due ? toRunning : toResting
    engine.confirmed = step(engine.job ? withoutProgress(engine.confirmed) : engine.confirmed)
  }
  const last = engine.edits?.at(-1)
  return last && hasOwnData(engine)
    ? ({ status: 'optimistic', data: last.data, previous: engine.confirmed } as State)
    : engine.confirmed
}

/** Makes what runs and what shows agree with the engine's facts. */
export function reconcile(engine: Engine): void {
  const wanted = engine.watchers || engine.asked
  if (engine.phase === Phase.Running && !wanted) engine.phase = Phase.Due
  const state = present(engine, wanted)
  const unwanted = engine.phase === Phase.Running ? undefined : engine.job
  if (unwanted) engine.job = undefined
  if (engine.phase === Phase.Due && !engine.scheduled) void start(engine)
  // Last, since both call user code, which may call back in.
  publish(engine, state)
  unwanted?.abort()
}

/** Runs `change` on an engine that has caught up with its input, unless it is disposed. */
export function act<T>(engine: Engine, change?: (engine: Engine) => T): T | undefined {
  if (engine.disposed) return undefined
  try {
    catchUp(engine)
    return change?.(engine)
  } finally {
    reconcile(engine)
  }
}

/** In a microtask, runs the load that is then due, if it is wanted and no edit holds it back. */
async function start(engine: Engine): Promise<void> {
  engine.scheduled = true
  await Promise.resolve()
  // The input may have changed since the call, with its announcement still to come.
  if (engine.following) guard(act, engine)
  engine.scheduled = false
  if (engine.phase !== Phase.Due || !(engine.watchers || engine.asked) || engine.edits?.length)
    return

  const job = (engine.job = new Job((step) => {
    if (engine.job !== job) return
    engine.confirmed = step(engine.confirmed)
    if (engine.confirmed.status === 'success') answer(engine, engine.confirmed)
    reconcile(engine)
  }, engine.changed))
  engine.phase = Phase.Running
  engine.changed = false

  const { runner } = engine
  let result!: Result<unknown, unknown>
  try {
    result = success(await runner(engine.current, job))
  } catch (thrown) {
    if (engine.job === job) result = toFailure(thrown, engine.settings.catch)
  }
  if (engine.job !== job) return
  engine.job = undefined
  engine.confirmed = settle(engine.confirmed, result)
  endLoad(engine, result)
  reconcile(engine)
}
