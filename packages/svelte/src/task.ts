import { createTask, type Loader, type TaskControls, type TaskOptions } from '@tidemark/core'
import { toHandle, type StateStore } from './state-store.js'

/** What `task` returns: a store of the state, with `current` and the controls. */
export interface SvelteTask<A, E = Error, I = void>
  extends StateStore<A, E>, TaskControls<A, E, I> {}

/**
 * Work that runs only when you call `run`. A run goes on to its end even if the component is gone.
 *
 * @example
 * const save = task((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 * // <button disabled={isBusy(save.current)} onclick={() => save.run(todo)}>
 */
export function task<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options?: TaskOptions<E>,
): SvelteTask<A, E | F, I>
export function task(
  loader: Loader<never, unknown, unknown>,
  options?: TaskOptions<unknown>,
): object {
  return toHandle(createTask(loader, options))
}
