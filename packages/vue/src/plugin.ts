import { createCache, type QueryCache } from '@tidemark/core'
import { hasInjectionContext, inject, type App, type InjectionKey } from 'vue'
import type { RefOrGetter } from './input.js'
import { waitInEveryComponent, type Awaitable } from './prefetch.js'
import { isServer } from './server.js'
import { untracked } from './untracked.js'

/** The options of `app.use(tidemark)`. */
export interface TidemarkOptions {
  /** The app's cache. By default it is a new one, and a server cache in a server render. */
  readonly cache?: QueryCache | undefined
  /**
   * Whether the app has yet to hydrate. Components find that out by themselves, so this is only for
   * Vapor ones, and for a store that is made before `app.mount`.
   */
  readonly hydrating?: RefOrGetter<boolean> | undefined
}

/** What the plugin keeps for one app. */
export interface Installation {
  readonly getCache: () => QueryCache
  readonly hydrating: RefOrGetter<boolean> | undefined
  /** On a server, the queries that belong to no component, such as a store's. */
  readonly ownerless: Awaitable[]
}

const key: InjectionKey<Installation> = /* @__PURE__ */ Symbol.for('tidemark.app')
const adopted = /* @__PURE__ */ new WeakSet<QueryCache>()

/** Keeps an effect that writes to the cache from depending on what the write reads, and repeating it. */
export function adopt(cache: QueryCache): QueryCache {
  if (adopted.has(cache)) return cache
  if (!cache?.view) throw new TypeError(`Expected \`cache\` to come from createCache()`)
  adopted.add(cache)
  const { mutate, updateData } = cache
  return Object.assign(cache, { mutate: untracked(mutate), updateData: untracked(updateData) })
}

/**
 * The plugin that gives an app its cache.
 *
 * @example
 * app.use(tidemark, { cache: createCache({ freshFor: 30_000 }) })
 */
export function tidemark(app: App, options: TidemarkOptions = {}): void {
  if ('view' in options) throw new TypeError('Expected options: write app.use(tidemark, { cache })')
  let cache = options.cache && adopt(options.cache)
  // Made at its first use, by when Vue can tell a server render.
  const getCache = (): QueryCache => (cache ??= adopt(createCache({ server: isServer() })))
  const ownerless: Awaitable[] = []
  app.provide(key, { getCache, hydrating: options.hydrating, ownerless })
  if (cache?.server || typeof document === 'undefined') waitInEveryComponent(app, ownerless)
}

/** What the plugin keeps for the current app, if there is one and it has the plugin. */
export function findInstallation(): Installation | undefined {
  return hasInjectionContext() ? inject(key, undefined) : undefined
}

/**
 * The app's cache, for writes across entries, prefetching and a logout. Call it where `inject` works:
 * in a setup, a Pinia store or a router's guard, before any `await`.
 */
export function useCache(): QueryCache {
  const installation = findInstallation()
  if (installation) return installation.getCache()
  throw new Error(
    hasInjectionContext()
      ? 'This app has no cache: call app.use(tidemark), or give the option `cache`'
      : 'No cache is in reach: call this in a setup or a store, before any `await`, in an app with app.use(tidemark), or give the option `cache`',
  )
}
