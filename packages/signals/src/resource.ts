import { computed, type ReadonlySignal } from '@preact/signals-core'
import {
  createResource,
  type InputGetter,
  type InputHint,
  type InputOrManual,
  type InputSource,
  type Loader,
  type NoInputNeeded,
  type ResourceControls,
  type ResourceOptions,
} from '@tidemark/core'
import { toGetter, toSource } from './input.js'
import { toHandle, type StateSignals } from './state-signals.js'

/** The options of `resource`: core's, with an `input` of the signals' kind. */
export interface SignalResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input'
> {
  /** A signal or a getter. Loads whenever it changes; `undefined` resets. */
  readonly input?: ReadonlySignal<InputHint<I> | undefined> | InputGetter<I> | undefined
}

/** What `resource` returns: the state as signals, and the controls. */
export interface SignalResource<A, E = Error, I = void>
  extends StateSignals<A, E>, ResourceControls<A, E, I> {}

/**
 * Calls the loader once an effect depends on one of the returned signals.
 *
 * @example
 * const todos = resource(() => fetchTodos())
 * effect(() => console.log(todos.state.value.status)) // loading, then success
 */
export function resource<A, I = void, F = never>(
  loader: Loader<I, A, F> & NoInputNeeded<I>,
): SignalResource<A, Error | F, I>
/**
 * Loads `input` whenever it changes, for as long as an effect depends on one of the returned signals.
 *
 * @example
 * const user = resource((id: number, { signal }) => fetchUser(id, { signal }), { input: userId })
 */
export function resource<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options: SignalResourceOptions<A, E, I, F> & InputOrManual<I>,
): SignalResource<A, E | F, I>
export function resource<A, E, I, F>(
  loader: Loader<I, A, F>,
  options: SignalResourceOptions<A, E, I, F> = {},
): object {
  const read = toGetter('input', options.input)
  // As a computed, a getter that builds an object gives the same one until its sources change.
  const input = read && computed(read)
  const source = createResource(loader, {
    ...options,
    input: (input && toSource(() => input.value)) as InputSource<I>,
  })
  return toHandle(source, input && (() => ({ input: input.value })))
}
