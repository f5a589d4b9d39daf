import type { OneEntry, Query, ViewControls } from '@tidemark/core'
import { useCommit } from './committed.js'
import { useStateParts, type StateParts } from './use-state-parts.js'
import {
  useView,
  type AnyOptions,
  type AnyQuery,
  type UseQueryOptions,
  type ValueIfNeeded,
} from './use-view.js'

/** What `useQuery` returns: the state, and controls whose identity is stable. */
export interface UseQueryReturn<A, E = Error, I = void>
  extends StateParts<A, E>, ViewControls<A, E, I> {}

/**
 * Shows one entry, or a query that needs no input.
 *
 * @example
 * const { data, busy } = useQuery(book.at(id))
 */
export function useQuery<A, E, I>(
  entry: OneEntry<A, E, I>,
  options?: UseQueryOptions<A, E, I> & { readonly input?: undefined },
): UseQueryReturn<A, E, I>
/**
 * Shows a query's entry for `input`, which every component shares, and loads it if it is stale.
 *
 * @example
 * const { state, mutate } = useQuery(book, { input: id })
 */
export function useQuery<A, E, I>(
  query: Query<A, E, I>,
  options: UseQueryOptions<A, E, I> & ValueIfNeeded<NoInfer<I>>,
): UseQueryReturn<A, E, I>
export function useQuery(target: object, options?: object): object {
  const { view, controls, peek, commit } = useView(target as AnyQuery, options as AnyOptions)
  const parts = useStateParts(view.subscribe, peek, controls)
  useCommit(...commit)
  return parts
}
