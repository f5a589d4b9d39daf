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
import { untrack } from 'svelte'
import { toInput } from './input.js'
import { toHandle, type StateStore } from './state-store.js'
import { steady } from './steady.js'

/** The options of `resource`: core's, with an `input` of Svelte's kind. */
export interface SvelteResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input'
> {
  /** A store or a getter. Loads whenever it changes; `undefined` resets. */
  readonly input?: InputSource<InputHint<I>> | InputGetter<I> | undefined
}

/** What `resource` returns: a store of the state, with `current` and the controls. */
export interface SvelteResource<A, E = Error, I = void>
  extends StateStore<A, E>, ResourceControls<A, E, I> {}

/**
 * Calls the loader once a subscriber, an effect or a template reads the state.
 *
 * @example
 * const todos = resource(() => fetchTodos())
 * // {#each todos.current.data ?? [] as todo}, or $todos.data
 */
export function resource<A, I = void, F = never>(
  loader: Loader<I, A, F> & NoInputNeeded<I>,
): SvelteResource<A, Error | F, I>
/**
 * Loads `input` whenever it changes, for as long as a subscriber, an effect or a template reads the
 * state. In a server render it loads only if you await `settled()`.
 *
 * @example
 * const user = resource((id: number, { signal }) => fetchUser(id, { signal }), { input: () => id })
 */
export function resource<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options: SvelteResourceOptions<A, E, I, F> & InputOrManual<I>,
): SvelteResource<A, E | F, I>
export function resource(
  loader: Loader<never, unknown, unknown>,
  options: { readonly input?: unknown } = {},
): object {
  return untrack(() => {
    const given = toInput('input', options.input)
    const input = (given && !given.read ? steady(given) : given) as InputSource<never>
    return toHandle(createResource(loader, { ...options, input }), [given])
  })
}
