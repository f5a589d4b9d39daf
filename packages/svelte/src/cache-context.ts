import type { QueryCache } from '@tidemark/core'
import { getContext, setContext } from 'svelte'
import { untracked } from './state-store.js'

const KEY = /* @__PURE__ */ Symbol.for('tidemark.cache')
const adopted = /* @__PURE__ */ new WeakSet<QueryCache>()

/** Checks a cache, and keeps an effect that writes to it from depending on what the write reads. */
export function adopt(cache: QueryCache): QueryCache {
  if (adopted.has(cache)) return cache
  if (!cache?.view) throw new TypeError('Expected a cache from createCache()')
  adopted.add(cache)
  const { mutate, updateData } = cache
  return Object.assign(cache, { mutate: untracked(mutate), updateData: untracked(updateData) })
}

/**
 * Gives this component and all inside it a cache, and returns that. Call it in a component's script.
 *
 * @example
 * setCache(createCache())
 */
export function setCache(cache: QueryCache): QueryCache {
  return setContext(KEY, adopt(cache))
}

/** The cache that a parent has set, for writes across entries, prefetching and a logout. */
export function getCache(): QueryCache {
  let cache: QueryCache | undefined
  try {
    cache = getContext(KEY)
  } catch {
    // Outside a component there is no context, and the message below says more than Svelte's.
  }
  if (cache) return cache
  throw new Error(
    "No cache is in reach: call this in a component's script, under one that calls setCache(createCache()), or give the option `cache`",
  )
}
