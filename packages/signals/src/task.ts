import { createTask, type Loader, type TaskControls, type TaskOptions } from '@tidemark/core'
import { toHandle, type StateSignals } from './state-signals.js'

/** What `task` returns: the state as signals, and the controls. */
export interface SignalTask<A, E = Error, I = void>
  extends StateSignals<A, E>, TaskControls<A, E, I> {}

/**
 * Work that runs only when you call `run`, with its states as signals.
 *
 * @example
 * const save = task((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 */
export function task<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options?: TaskOptions<E>,
): SignalTask<A, E | F, I> {
  return toHandle(createTask(loader, options)) as SignalTask<A, E | F, I>
}
