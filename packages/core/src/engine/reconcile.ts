import { success } from '../state/make.js'
import { settle, startLoading, stopLoading } from '../state/step.js'
import type { Result } from '../state/types.js'
import type { Engine } from './engine.js'
import { catchUp } from './input.js'
import { Job, type State } from './job.js'
import { guard, publish } from './listeners.js'
import { answer, endLoad } from './load-request.js'
import { invoke } from './loader.js'
import { toFailure } from './to-failure.js'

/** Whether there is confirmed data of the current input, for edits to apply to. */
export function hasOwnData({ confirmed }: Engine): boolean {
  return 'data' in confirmed && !confirmed.placeholder
}

/** Brings the confirmed state in line with the load, and returns it with the edits on top. */
export function present(engine: Engine, wanted: unknown): State {
  if (engine.load !== 'running') {
    if (engine.job) {
      const { progress: _progress, attempt: _attempt, ...withoutJob } = engine.confirmed
      engine.confirmed = withoutJob as State
    }
    const step = wanted && engine.load === 'due' ? startLoading : stopLoading
    engine.confirmed = step(engine.confirmed)
  }
  const last = engine.edits?.at(-1)
  return last && hasOwnData(engine)
    ? ({ status: 'optimistic', data: last.data, previous: engine.confirmed } as State)
    : engine.confirmed
}

/** Makes what runs and what shows agree with the engine's facts. */
export function reconcile(engine: Engine): void {
  const { job } = engine
  const wanted = engine.watchers || engine.asked
  if (engine.load === 'running' && !wanted) engine.load = 'due'
  const state = present(engine, wanted)

  if (engine.load === 'due' && wanted && !engine.scheduled) {
    engine.scheduled = true
    void Promise.resolve(engine).then(startIfDue)
  }
  if (job && engine.load !== 'running') {
    engine.job = undefined
    job.abort()
    // A listener on the signal may have called back in, and `state` would then be out of date.
    reconcile(engine)
  } else {
    publish(engine, state)
  }
}

/** Runs `change` on an engine that has caught up with its input, unless it is disposed. */
export function act<T>(engine: Engine, change: (engine: Engine) => T): T | undefined {
  if (engine.disposed) return undefined
  try {
    catchUp(engine)
    return change(engine)
  } finally {
    reconcile(engine)
  }
}

function startIfDue(engine: Engine): void {
  // The input may have changed since the call, in the same tick, with its announcement still to come.
  if (engine.following) guard(() => act(engine, catchUp))
  engine.scheduled = false
  if (engine.load === 'due' && (engine.watchers || engine.asked) && !engine.edits?.length) {
    start(engine)
  }
}

function start(engine: Engine): void {
  const { runner, input, settings } = engine
  const job = new Job((step) => {
    if (engine.job !== job) return
    const state = (engine.confirmed = step(engine.confirmed))
    if (state.status === 'success') answer(engine, state)
    reconcile(engine)
  }, engine.changed)

  const finish = (result: Result<unknown, unknown>): void => {
    if (engine.job !== job) return
    engine.job = undefined
    engine.confirmed = settle(engine.confirmed, result)
    endLoad(engine, result)
    reconcile(engine)
  }

  engine.job = job
  engine.load = 'running'
  engine.changed = false
  invoke(() => runner(input, job)).then(
    (data) => finish(success(data)),
    (thrown) => job.aborted || finish(toFailure(thrown, settings.catch)),
  )
}
