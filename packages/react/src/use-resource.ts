import {
  createResource,
  sameValue,
  type InputHint,
  type Loader,
  type NoInputNeeded,
  type ResourceControls,
  type ResourceOptions,
} from '@tidemark/core'
import { useMemo } from 'react'
import { Committed, useCommit } from './committed.js'
import { controlsOf } from './controls.js'
import { useNewest } from './use-newest.js'
import { useStateParts, type StateParts } from './use-state-parts.js'
import { useSteadyInput } from './use-steady-input.js'

/** The options of `useResource`. `input` and `catch` follow each render; the rest are the first's. */
export interface UseResourceOptions<A, E = Error, I = void, F = never> extends Omit<
  ResourceOptions<A, E, I, F>,
  'input' | 'sameInput'
> {
  /** Loads whenever this changes; `undefined` resets. Left out, the loader runs once. */
  readonly input?: InputHint<I> | undefined
  /** Whether two inputs are the same. `sameValue` by default, so an object may be built in the render. */
  readonly sameInput?: ((a: NoInfer<I>, b: NoInfer<I>) => boolean) | undefined
}

/** What `useResource` returns: the state, and controls whose identity is stable. */
export interface UseResourceReturn<A, E = Error, I = void>
  extends StateParts<A, E>, ResourceControls<A, E, I> {}

/** Joined to options: makes them hold `input` or `manual` if the loader needs an input. */
type ValueOrManual<I> = undefined extends I
  ? unknown
  : { readonly input: unknown } | { readonly manual: true }

/**
 * Calls the loader once the component is on screen, and gives its states.
 *
 * @example
 * const { data, busy, refresh } = useResource(() => fetchTodos())
 */
export function useResource<A, I = void, F = never>(
  loader: Loader<I, A, F> & NoInputNeeded<I>,
): UseResourceReturn<A, Error | F, I>
/**
 * Loads `input` whenever it changes, with the newest render's loader. A new function loads nothing.
 *
 * @example
 * const { state } = useResource((id: number, { signal }) => fetchUser(id, { signal }), { input: id })
 */
export function useResource<A, E = Error, I = void, F = never>(
  loader: Loader<I, A, F>,
  options: UseResourceOptions<A, E, I, F> & ValueOrManual<I>,
): UseResourceReturn<A, E | F, I>
export function useResource(
  loader: Loader<unknown, unknown, unknown>,
  options: UseResourceOptions<unknown, unknown, unknown, unknown> = {},
): object {
  const { input, sameInput = sameValue } = options
  const hasInput = 'input' in options
  const newestLoader = useNewest(loader)
  const newestCatch = useNewest(options.catch)
  useSteadyInput(input, sameInput)

  // A resource does nothing until it is watched, so one that React throws away needs no end.
  const { resource, committed, controls } = useMemo(() => {
    const committed = new Committed(input)
    const resource = createResource(newestLoader, {
      ...options,
      input: hasInput ? committed : undefined,
      catch: newestCatch,
      sameInput,
    })
    return { resource, committed, controls: controlsOf(resource) }
  }, [hasInput])

  const supposed = hasInput ? { input } : undefined
  const parts = useStateParts(resource.subscribe, () => resource.peek(supposed), controls)
  useCommit(committed, input)
  return parts
}
