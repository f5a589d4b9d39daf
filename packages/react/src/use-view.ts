import type {
  PeekOptions,
  Query,
  QueryCache,
  QueryEntry,
  QueryView,
  SharedViewOptions,
} from '@tidemark/core'
import { useMemo } from 'react'
import { useCacheOr } from './cache-provider.js'
import { Committed } from './committed.js'
import { controlsOf, type ControlsOf } from './controls.js'
import { useNewest } from './use-newest.js'
import type { Peek } from './use-state-parts.js'

/** The options of a query hook. `keepPrevious` and `use` are the first render's. */
export interface UseQueryOptions<A, E = Error, I = void> extends SharedViewOptions<A, E, I> {
  /** Which entry to show. It is compared by value, and `undefined` shows not asked. */
  readonly input?: NoInfer<I> | undefined
  /** While this is `false`, the hook acts as with an `undefined` input. */
  readonly enabled?: boolean | undefined
  /** The cache to use, in place of the provider's. */
  readonly cache?: QueryCache | undefined
}

/** Joined to a hook's options: makes them hold `input` if the query needs one. */
export type ValueIfNeeded<I> = undefined extends I ? unknown : { readonly input: unknown }

export type AnyQuery<Extra = unknown> = Query<unknown, unknown, unknown, Extra>
export type AnyEntry<Extra = unknown> = QueryEntry<unknown, unknown, unknown, Extra>
export type AnyOptions = UseQueryOptions<unknown, unknown, unknown>
type AnyView<Extra> = QueryView<unknown, unknown, unknown> & Extra

/** A component's view, and what one render wants of it. */
interface Viewing<Extra> {
  readonly cache: QueryCache
  readonly query: AnyQuery<Extra>
  readonly view: AnyView<Extra>
  readonly controls: ControlsOf<AnyView<Extra>>
  /** This render's own options, for `peek`. */
  readonly supposed: PeekOptions
  /** The view's state for those options. */
  readonly peek: Peek
  /** The arguments for `useCommit`. */
  readonly commit: readonly [Committed<unknown>, unknown]
}

/** What the query hooks share: one view for as long as the cache and the query's name stay. */
export function useView<Extra>(
  target: AnyQuery<Extra> | AnyEntry<Extra>,
  options: AnyOptions = {},
): Viewing<Extra> {
  const cache = useCacheOr(options.cache)
  const { query, hasInput, input } = locate(target, options)
  const enabled = options.enabled !== false
  // The view follows one value, so that it never hears of a new input before it hears `enabled`.
  const option = hasInput ? 'input' : 'enabled'
  const value = hasInput ? (enabled ? input : undefined) : enabled
  const placeholder = useNewest(options.placeholder)

  const { view, committed, controls } = useMemo(() => {
    const committed = new Committed(value)
    const { keepPrevious, use } = options
    const settings = { keepPrevious, use, placeholder, [option]: committed }
    const view = cache.view(query, settings)
    return { view, committed, controls: controlsOf(view) }
  }, [cache, query?.name, option])

  const supposed: PeekOptions = hasInput
    ? { input: value, placeholder: options.placeholder }
    : { enabled, placeholder: options.placeholder }
  const peek: Peek = (hydrating) => view.peek(hydrating ? { ...supposed, hydrating } : supposed)
  return { cache, query, view, controls, supposed, peek, commit: [committed, value] }
}

/** Reads an entry as its query and its input, since each render makes a new one. */
function locate<Extra>(
  target: AnyQuery<Extra> | AnyEntry<Extra>,
  options: AnyOptions,
): { query: AnyQuery<Extra>; hasInput: boolean; input: unknown } {
  const { query, input } = (target ?? {}) as Partial<AnyEntry<Extra>>
  if (query) return { query, hasInput: input !== undefined, input }
  return { query: target as AnyQuery<Extra>, hasInput: 'input' in options, input: options.input }
}
