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
import { computed, isRef, onScopeDispose, watch, type Ref } from 'vue'
import { isServerRender, listenInScope } from './lifetime.js'
import { sameFields } from './same-fields.js'
import { mirror, type StateRefs } from './state-refs.js'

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
  // As a computed, a getter that builds an object gives the same one until its sources change.
  // In a server render, Vue would compute it again after any change at all.
  const input =
    typeof options.input === 'function'
      ? Object.assign(computed(options.input), { isSSR: false })
      : options.input
  if (input !== undefined && !isRef(input)) {
    throw new TypeError(`Expected \`input\` to be a ref or a getter, got ${typeof input}`)
  }
  const source: InputSource<I> | undefined = input && {
    // A call or a read may have seen a value that came and went within the tick, so every change is
    // announced, even one back to the old value, and the state is read again.
    subscribe: (follow) =>
      watch(
        () => [input.value],
        ([value], before) => {
          follow(value)
          if (before) hear()
        },
        { immediate: true },
      ),
  }
  // The user's own computeds are built again and again in a server render, and are beyond our reach.
  const sameInput = options.sameInput ?? (input && isServerRender() ? sameFields : undefined)
  const resource = createResource(loader, { ...options, sameInput, input: source! })
  const { state: _state, peek: _peek, subscribe: _subscribe, ...controls } = resource
  const [refs, hear] = mirror(resource, input)

  onScopeDispose(controls.dispose, true)
  listenInScope(resource, hear)
  return Object.assign(controls, refs)
}
