import { hasData, type OneEntry, type Query } from '@tidemark/core'
import { useEffect } from 'react'
import type { UseQueryReturn } from './use-query.js'
import { useCommit } from './committed.js'
import { useStateParts, type State } from './use-state-parts.js'
import { useView, type AnyOptions, type AnyQuery, type UseQueryOptions } from './use-view.js'
import { leaveSeat, reasonToSuspend } from './waiting-room.js'

/** The options of `useSuspenseQuery`. It has data or suspends, so it takes no stand-in and no `enabled`. */
export type UseSuspenseQueryOptions<A, E = Error, I = void> = Pick<
  UseQueryOptions<A, E, I>,
  'use' | 'cache'
>

/** What `useSuspenseQuery` returns: all that `useQuery` does, with data for certain. */
export interface UseSuspenseQueryReturn<A, E = Error, I = void> extends UseQueryReturn<A, E, I> {
  readonly data: A
}

/** Suspends until one entry, or a query that needs no input, has data. */
export function useSuspenseQuery<A, E, I>(
  entry: OneEntry<A, E, I>,
  options?: UseSuspenseQueryOptions<A, E, I> & { readonly input?: undefined },
): UseSuspenseQueryReturn<A, E, I>
/**
 * `useQuery` that suspends until there is data. A failure without data is thrown to the error
 * boundary, and is tried again when that renders its children anew.
 *
 * @example
 * const { data } = useSuspenseQuery(book, { input: id })
 */
export function useSuspenseQuery<A, E, I>(
  query: Query<A, E, I>,
  options: UseSuspenseQueryOptions<A, E, I> & { readonly input: NoInfer<I> },
): UseSuspenseQueryReturn<A, E, I>
export function useSuspenseQuery(target: object, options?: object): object {
  const { cache, query, view, controls, supposed, peek, commit } = useView(
    target as AnyQuery,
    options as AnyOptions,
  )
  if ('input' in supposed ? supposed.input === undefined : !supposed.enabled) {
    throw new TypeError('useSuspenseQuery cannot wait without an input: use useQuery for that')
  }
  const entry = query.at(supposed.input)
  function peekData(hydrating: boolean): State {
    const state = peek(hydrating)
    // A server that had no data sent no such page, so there is nothing to match.
    return hydrating && !hasData(state) ? peek(false) : state
  }
  const parts = useStateParts(view.subscribe, peekData, controls)
  useCommit(...commit)
  useEffect(() => leaveSeat(cache, entry))
  if (parts.data === undefined && !hasData(parts.state)) throw reasonToSuspend(cache, entry)
  return parts
}
