import {
  createResource,
  type Edit,
  type InputHint,
  type InputOrManual,
  type NoInputNeeded,
  type RemoteData,
  type ResourceControls,
  type ResourceOptions,
  type Result,
} from '@tidemark/core'
import type { InteropObservable, Observable } from 'rxjs'
import { toHandle } from './handle.js'
import { toSource } from './input.js'
import { toLoader, type AnyRxLoader } from './observable-loader.js'

/** The options of `resource`: core's, with an Observable as `input`. */
export interface RxResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input'
> {
  /** Loads whenever this emits a new value; `undefined` resets. */
  readonly input?: Observable<InputHint<I> | undefined> | undefined
}

/** An edit whose `send` may also return an Observable, whose last value is then the reply. */
export interface RxEdit<A, R, I = void> extends Omit<Edit<A, R, I>, 'send'> {
  /** Writes the edit, for the input that it was made for. It fails by throwing or with an error. */
  readonly send: (input: I) => Observable<R> | InteropObservable<R> | PromiseLike<R> | R
}

/** What `resource` returns: the states as an Observable, and the controls. */
export interface RxResource<A, E = Error, I = void> extends ResourceControls<A, E, I> {
  /** Shows an edit at once and sends it. If that fails, this edit alone is taken back. */
  readonly mutate: <R>(edit: RxEdit<A, R, I>) => Promise<Result<R, E>>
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
  loader: AnyRxLoader<I, A, F> & NoInputNeeded<I>,
): RxResource<A, Error | F, I>
/**
 * Loads `input` whenever it changes, for as long as `state$` has a subscriber.
 *
 * @example
 * const user = resource((id: number) => ajax.getJSON<User>(`/api/users/${id}`), { input: userId$ })
 */
export function resource<A, E = Error, I = void, F = never>(
  loader: AnyRxLoader<I, A, F>,
  options: RxResourceOptions<A, E, I, F> & InputOrManual<I>,
): RxResource<A, E | F, I>
export function resource(
  loader: AnyRxLoader<unknown, unknown, unknown>,
  options?: { readonly input?: unknown },
): object {
  return toHandle(createResource(toLoader(loader), { ...options, input: toSource(options?.input) }))
}
