import { loading, notAsked, success } from '../state/make.js'
import type { Result } from '../state/types.js'
import { demand } from '../run/demand.js'
import { Job, type State } from '../run/job.js'
import { broadcast, listen, publish, leave, Channel } from '../listeners/listeners.js'
import { invoke, type Loader } from '../run/loader.js'
import { toRunner, type Hooks } from '../run/hooks.js'
import type { SubscribeOptions } from '../listeners/source.js'
import type { Task, TaskOptions } from './task-types.js'
import { toFailure } from '../run/to-failure.js'

interface Run {
  readonly input: unknown
  readonly resolve: (outcome: State) => void
  /** Loading, with this run's progress and attempt, or what it has streamed. */
  state: State
  job?: Job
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
  const use = options.use as readonly Hooks[] | undefined
  const runner = toRunner(loader, use)
  const known = ['parallel', 'queue', 'drop', 'latest'].includes(concurrency)
  demand(known, "`concurrency` to be 'parallel', 'queue', 'drop' or 'latest'", concurrency)
  use?.forEach(({ wrap }) => {
    demand(wrap, 'retryOnError or timeoutAfter in a task', 'a plugin for resources')
  })

  const channel = new Channel()
  /** The unfinished runs, oldest first. */
  const runs: Run[] = []
  let newest: Run | undefined
  let result: State = notAsked()

  /** The run that the state speaks of. */
  const lead = (): Run | undefined => runs.at(concurrency === 'queue' ? 0 : -1)

  function show(): void {
    if (!channel.disposed) publish(channel, lead()?.state ?? result)
  }

  function abort(dropped: Run[]): void {
    for (const { resolve, job } of dropped) {
      resolve(notAsked())
      job?.abort()
    }
  }

  function start(run: Run | undefined): void {
    // A listener may have started or dropped the run by now.
    if (!run || run.job || !runs.includes(run)) return
    const job = (run.job = new Job((step) => {
      run.state = step(run.state)
      if (run.state.status === 'success') run.resolve(run.state)
      show()
    }))
    invoke(() => runner(run.input, job)).then(
      (data) => finish(run, success(data)),
      (thrown) => job.dropped || finish(run, toFailure(thrown, options.catch)),
    )
  }

  function finish(run: Run, outcome: Result<unknown, unknown>): void {
    const index = runs.indexOf(run)
    if (index < 0) return
    runs.splice(index, 1)
    if (run === newest) [newest, result] = [undefined, outcome]
    run.resolve(outcome)
    show()
    start(runs[0])
  }

  function cancel(): void {
    if (channel.disposed) return
    newest = undefined
    abort(runs.splice(0))
    show()
  }

  const handle = {
    state: result as State,
    subscribe(hear: (state: State) => void, how?: SubscribeOptions): () => void {
      const listener = listen(channel, hear, how?.onDispose)
      return () => void leave(listener)
    },
    run: (input: unknown): Promise<State> =>
      new Promise((resolve) => {
        if (channel.disposed || (concurrency === 'drop' && runs[0])) return resolve(notAsked())
        const replaced = concurrency === 'latest' ? runs.splice(0) : []
        const run = (newest = { input, resolve, state: loading() })
        runs.push(run)
        result = notAsked()
        abort(replaced)
        show()
        start(concurrency === 'queue' ? runs[0] : run)
      }),
    cancel,
    reset(): void {
      result = notAsked()
      cancel()
    },
    dispose(): void {
      if (channel.disposed) return
      channel.disposed = true
      publish(channel, result)
      broadcast(channel)
    },
  }
  return (channel.handle = handle)
}
