import { createTask, type Loader, type TaskControls, type TaskOptions } from '@tidemark/core'
import { mirror, type StateRefs } from './state-refs.js'
import { untracked } from './untracked.js'

/** What `useTask` returns: the state as refs, and the controls. */
export interface UseTaskReturn<A, E = Error, I = void>
  extends StateRefs<A, E>, TaskControls<A, E, I> {}

/**
 * Work that runs only when you call `run`, with its states as refs. The task outlives its component: a
 * run goes on to its end, and `run` and `cancel` still work in `onUnmounted`.
 *
 * @example
 * const { run: save, busy, error } = useTask((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 */
export function useTask<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options?: TaskOptions<E>,
): UseTaskReturn<A, E | F, I> {
  const task = createTask(loader, options)
  const { state: _state, subscribe, ...controls } = task
  const [refs, hear] = mirror(task)

  subscribe(hear)
  return Object.assign(controls, refs, { run: untracked(controls.run) })
}
