import {
  createResource,
  type InputGetter,
  type InputHint,
  type InputOrManual,
  type Loader,
  type NoInputNeeded,
  type ResourceControls,
  type ResourceOptions,
} from '@tidemark/core'
import type { Ref } from 'vue'
import { followInput } from './input.js'
import { listen, onScopeEnd } from './lifetime.js'
import { mirror, type StateRefs } from './state-refs.js'
import { untracked } from './untracked.js'

/** The options of `useResource`: core's, with an `input` of Vue's kind. */
export interface UseResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input'
> {
  /** A ref or a getter. Loads whenever it changes; `undefined` resets. */
  readonly input?: Readonly<Ref<InputHint<I> | undefined>> | InputGetter<I> | undefined
}

/** What `useResource` returns: the state as refs, and the controls. */
export interface UseResourceReturn<A, E = Error, I = void>
  extends StateRefs<A, E>, ResourceControls<A, E, I> {}

/**
 * Calls the loader once, and gives its states as refs until the current scope ends.
 *
 * @example
 * const { data, busy, refresh } = useResource(() => fetchTodos())
 */
export function useResource<A, I = void, F = never>(
  loader: Loader<I, A, F> & NoInputNeeded<I>,
): UseResourceReturn<A, Error | F, I>
/**
 * Loads `input` whenever it changes, and gives the states as refs until the current scope ends. In a
 * server render it loads only if you await `settled()`.
 *
 * @example
 * const { state } = useResource((id: number, { signal }) => fetchUser(id, { signal }), {
 *   input: () => props.id,
 * })
 */
export function useResource<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options: UseResourceOptions<A, E, I, F> & InputOrManual<I>,
): UseResourceReturn<A, E | F, I>
export function useResource<A, E, I, F>(
  loader: Loader<I, A, F>,
  options: UseResourceOptions<A, E, I, F> = {},
): object {
  const input = followInput<I>('input', options.input, () => hear())
  const resource = createResource(loader, { ...options, input: input! })
  const { state: _state, peek: _peek, subscribe, ...controls } = resource
  const [refs, hear] = mirror(resource, input?.track)

  if (input) subscribe(() => {}, { passive: true, onDispose: input.stop })
  const stop = listen(resource, hear)
  onScopeEnd(() => {
    // Not `dispose`, which would refuse an edit made on the way out. Loads alone end here, for good.
    subscribe(refuseLoads, { passive: true })
    stop()
  })
  function refuseLoads(): void {
    controls.cancel()
    hear()
  }
  return Object.assign(controls, refs, {
    mutate: untracked(controls.mutate),
    updateData: untracked(controls.updateData),
  })
}
