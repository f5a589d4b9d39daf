import {
  createResource,
  equals,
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
import type { Readable } from 'svelte/store'
import { follow } from './follow.js'
import { isServerRender } from './server-render.js'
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
    const getter = typeof options.input === 'function' ? follow(options.input as never) : undefined
    const store = options.input as Readable<unknown> | undefined
    if (!getter && store !== undefined && typeof store?.subscribe !== 'function') {
      throw new TypeError(`Expected \`input\` to be a store or a getter, got ${typeof store}`)
    }
    const input = (getter ?? (store && steady(store))) as InputSource<never>
    const source = createResource(loader, { ...options, input })
    const { subscribe, peek } = source
    const current = (): unknown => {
      // Depending on the getter itself, a reader never lags behind it while effects wait to run.
      getter?.read()
      const next = untrack(peek)
      return equals(source.state, next) ? source.state : next
    }
    const served: typeof subscribe = (hear) => subscribe(() => hear(peek()), { passive: true })
    return toHandle(isServerRender() ? { ...source, subscribe: served } : source, current, getter)
  })
}
