import {
  createResource,
  type InputOrManual,
  type NoInputNeeded,
  type RemoteData,
  type ResourceControls,
  type ResourceOptions,
} from '@tidemark/core'
import type { Observable } from 'rxjs'
import { toLoader, type RxLoader } from './observable-loader.js'
import { toObservable } from './to-observable.js'

/** The options of `resource`: core's, with an Observable as `input`. */
export interface RxResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input'
> {
  /** Loads whenever this emits a new value; `undefined` resets. */
  readonly input?: Observable<I | undefined> | undefined
}

/** What `resource` returns: the states as an Observable, and the controls. */
export interface RxResource<A, E = Error, I = void> extends ResourceControls<A, E, I> {
  /** Gives each subscriber the latest state and every later one. It completes on `dispose`. */
  readonly state$: Observable<RemoteData<A, E>>
}

/**
 * Calls the loader once `state$` has a subscriber. All subscribers share the one load.
 *
 * @example
 * const todos = resource(() => fetchTodos())
 * todos.state$.subscribe((state) => console.log(state.status)) // loading, then success
 */
export function resource<A, I = void, F = never>(
  loader: RxLoader<I, A, F> & NoInputNeeded<I>,
): RxResource<A, Error | F, I>
/**
 * Loads `input` whenever it changes, for as long as `state$` has a subscriber.
 *
 * @example
 * const user = resource((id: number) => ajax.getJSON<User>(`/api/users/${id}`), { input: userId$ })
 */
export function resource<A, E = Error, I = void, F = never>(
  loader: RxLoader<I, A, F>,
  options: RxResourceOptions<A, E, I, F> & InputOrManual<I>,
): RxResource<A, E | F, I>
export function resource(loader: RxLoader<unknown, unknown, unknown>, options?: object): object {
  const source = createResource(toLoader(loader), options!)
  const { state: _state, peek: _peek, subscribe: _subscribe, ...controls } = source
  return { ...controls, state$: toObservable(source) }
}
