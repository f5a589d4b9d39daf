import { demand } from '../checks/demand.js'
import { Channel } from '../listeners/channel.js'
import { Link, Ring } from '../listeners/ring.js'
import type { SubscribeOptions } from '../listeners/source.js'
import { findHook, toHooks, wrapLoader } from '../run/hooks.js'
import { Job, type Runner } from '../run/job.js'
import { checkLoader, type Loader } from '../run/loader.js'
import { afterReport } from '../run/report.js'
import { runJob } from '../run/run-job.js'
import type { AnyState } from '../state/infer.js'
import { loading, notAsked } from '../state/make.js'
import type { Task, TaskOptions } from './task-types.js'

/** One call of `run`, until it ends. */
class Run extends Link {
  /** Loading, with this run's progress and attempt, or what it has streamed. */
  state: AnyState = loading()
  job: Job | undefined
  dropped = false

  constructor(
    readonly input: unknown,
    readonly resolve: (outcome: AnyState) => void,
  ) {
    super()
  }
}

/**
 * A task: it calls its function at once when `run` is called, is loading while any run is
 * unfinished, and then shows the newest run's result.
 *
 * @example
 * const save = createTask((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 * const outcome = await save.run(todo)
 */
export function createTask<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options?: TaskOptions<E>,
): Task<A, E | F, I>
export function createTask(loader: unknown, options: TaskOptions<unknown> = {}): object {
  const { concurrency = 'parallel' } = options
  checkLoader(loader)
  const use = toHooks(options.use)
  const runner = wrapLoader(loader as Runner, use)
  const known = ['parallel', 'queue', 'drop', 'latest'].includes(concurrency)
  demand(known, "`concurrency` to be 'parallel', 'queue', 'drop' or 'latest'", concurrency)
  for (const { wrap, pace, hear, name } of use) {
    demand(wrap ?? pace ?? hear, 'markSlow, retryOnError or timeoutAfter in a task', name)
  }

  /** The unfinished runs, oldest first. */
  let runs = new Ring<Run>()
  let newest: Run | undefined
  let result: AnyState = notAsked()
  const channel = new Channel(result)
  const pacer = findHook(use, 'pace')?.(show)

  function show(): void {
    const lead = concurrency === 'queue' ? runs.first : runs.last
    const state = lead?.state ?? result
    if (!channel.closed) channel.publish(pacer?.show(state) ?? state)
  }

  /** Puts `successor`, if any, in place of all the runs. */
  function replaceRuns(successor?: Run): void {
    const dropped = runs
    runs = new Ring()
    if (successor) runs.add(successor)
    for (let run = dropped.first; run; run = dropped.next(run)) {
      run.dropped = true
      run.resolve(notAsked())
      run.job?.abort()
    }
  }

  function start(run: Run | undefined): void {
    // A listener may have started or dropped the run by now.
    if (!run || run.job || run.dropped) return
    run.job = new Job((report) => {
      run.state = afterReport(run.state, report)
      if (report.type === 'value') run.resolve(run.state)
      show()
    })
    runJob(runner, run.input, run.job, options.catch, (outcome) => finish(run, outcome))
  }

  function finish(run: Run, outcome: AnyState): void {
    run.unlink()
    if (run === newest) {
      newest = undefined
      result = outcome
    }
    run.resolve(outcome)
    show()
    start(runs.first)
  }

  function cancel(): void {
    if (channel.closed) return
    newest = undefined
    pacer?.release()
    replaceRuns()
    show()
  }

  const handle = {
    state: channel.state,
    subscribe(hear: (state: AnyState) => void, how?: SubscribeOptions): () => void {
      const listener = channel.listen(hear, how?.onDispose)
      return () => void listener.leave()
    },
    run: (input: unknown): Promise<AnyState> =>
      new Promise((resolve) => {
        if (channel.closed || (concurrency === 'drop' && runs.first)) return resolve(notAsked())
        const run = new Run(input, resolve)
        newest = run
        result = notAsked()
        if (concurrency === 'latest') replaceRuns(run)
        else runs.add(run)
        show()
        start(concurrency === 'queue' ? runs.first : run)
      }),
    cancel,
    reset(): void {
      result = notAsked()
      cancel()
    },
    dispose(): void {
      if (channel.closed) return
      channel.closed = true
      pacer?.stop()
      channel.publish(result)
      channel.dismiss()
    },
  }
  channel.handle = handle
  channel.listenWith(use)
  return handle
}
