import { createTask, type RemoteData, type TaskControls, type TaskOptions } from '@tidemark/core'
import type { Observable } from 'rxjs'
import { toLoader, type AnyRxLoader } from './observable-loader.js'
import { toObservable } from './to-observable.js'

/** What `task` returns: the states as an Observable, and the controls. */
export interface RxTask<A, E = Error, I = void> extends TaskControls<A, E, I> {
  /** Gives each subscriber the latest state and every later one. It completes on `dispose`. */
  readonly state$: Observable<RemoteData<A, E>>
}

/**
 * Work that runs only when you call `run`, whether or not `state$` has a subscriber.
 *
 * @example
 * const save = task((todo: Todo) => saveTodo(todo), { concurrency: 'drop' })
 */
export function task<A, E = Error, I = void, F = never>(
  loader: AnyRxLoader<I, A, F>,
  options?: TaskOptions<E>,
): RxTask<A, E | F, I> {
  const source = createTask(toLoader(loader), options)
  const { state: _state, subscribe: _subscribe, ...controls } = source
  return { ...controls, state$: toObservable(source) }
}
