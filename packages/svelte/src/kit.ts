import {
  createCache,
  restoreCache,
  saveCache,
  type CacheOptions,
  type CacheSnapshot,
  type QueryCache,
  type QueryTarget,
} from '@tidemark/core'
import { onDestroy } from 'svelte'
import { setCache } from './cache-context.js'
import { isServerRender } from './server-render.js'

/** Starts the keys of a page's data that hold snapshots. Those of layouts and the page must differ. */
const PREFIX = 'tidemark:'

/** The cache of the running app, which a `load` cannot get by context. It is never set on a server. */
let browserCache: QueryCache | undefined

/** As much of the event of a universal or a server `load` as `preload` needs. */
export interface PreloadEvent {
  readonly fetch: NonNullable<CacheOptions['fetch']>
  readonly isDataRequest?: boolean
}

/**
 * Gives a SvelteKit app its cache, one for each request on the server, holding what `preload` fetched.
 * Call it in the root `+layout.svelte`.
 *
 * @example
 * setKitCache(page.data, { freshFor: 30_000 })
 */
export function setKitCache(pageData: object, options?: CacheOptions): QueryCache {
  const server = isServerRender()
  const cache = setCache(createCache({ ...options, server }))
  for (const [key, snapshot] of Object.entries(pageData)) {
    if (key.startsWith(PREFIX)) restoreCache(cache, snapshot)
  }
  if (!server) {
    browserCache = cache
    onDestroy(() => browserCache === cache && (browserCache = undefined))
  }
  return cache
}

/**
 * The body of a `load`, universal or server: has these entries in the cache when the page renders. It
 * never throws for a failed load, which the page shows as its state.
 *
 * @example
 * export const load = (event) => preload(event, book.at(event.params.id))
 */
export async function preload(
  { fetch, isDataRequest }: PreloadEvent,
  ...entries: readonly QueryTarget[]
): Promise<Record<`tidemark:${string}`, CacheSnapshot>> {
  // On a navigation only the browser knows what it lacks, and its components load just that.
  if (isDataRequest) return {}
  const cache = browserCache ?? createCache({ server: true, fetch })
  const lacking = (entries as never[]).filter((entry) => !('data' in cache.get(entry)))
  await Promise.all(lacking.map((entry) => cache.load(entry)))
  if (!cache.server) return {}
  const snapshot = saveCache(cache)
  return { [PREFIX + snapshot.entries.map(({ name, key }) => name + key).join()]: snapshot }
}

/**
 * The `load` of the root `+layout.ts`. It depends on nothing, so SvelteKit runs it again only for
 * `invalidateAll`, as after a form action, and then it invalidates the whole cache.
 *
 * @example
 * export { invalidateKitCache as load } from '@tidemark/svelte'
 */
export function invalidateKitCache(): void {
  void browserCache?.invalidate()
}
