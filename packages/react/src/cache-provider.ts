import type { QueryCache } from '@tidemark/core'
import { createContext, createElement, useContext, type ReactElement, type ReactNode } from 'react'

const CacheContext = /* @__PURE__ */ createContext<QueryCache | undefined>(undefined)

/** The props of `CacheProvider`. */
export interface CacheProviderProps {
  /** Made by `createCache`: once in a browser, and for each request on a server. */
  readonly cache: QueryCache
  readonly children?: ReactNode
}

/**
 * Gives a cache to every query hook below it.
 *
 * @example
 * const cache = createCache()
 * root.render(<CacheProvider cache={cache}><App /></CacheProvider>)
 */
export function CacheProvider({ cache, children }: CacheProviderProps): ReactElement {
  return createElement(CacheContext.Provider, { value: checked(cache) }, children)
}

/** The cache of the nearest `CacheProvider`, for writes across entries, prefetching and invalidating. */
export function useCache(): QueryCache {
  return useCacheOr(undefined)
}

/** The cache that a hook was given as an option, or else the provider's. */
export function useCacheOr(given: QueryCache | undefined): QueryCache {
  const provided = useContext(CacheContext)
  if (given) return checked(given)
  if (provided) return provided
  throw new Error(
    'No cache was found. Make one with createCache(), and put <CacheProvider cache={cache}> above this component',
  )
}

function checked(cache: QueryCache): QueryCache {
  if (typeof cache?.view === 'function') return cache
  throw new TypeError(`Expected \`cache\` to be made by createCache(), got ${typeof cache}`)
}
