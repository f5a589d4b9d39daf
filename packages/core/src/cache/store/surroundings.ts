import { demand } from '../../checks/demand.js'
import { invoke } from '../../platform/promises.js'
import type { Surroundings } from '../../run/job.js'
import type { CacheOptions } from '../cache-types.js'

/** Looks `fetch` up for each request, and calls it as no object's method, which browsers refuse. */
const globalFetch: typeof fetch = (...request) => fetch(...request)

/** What a cache with these options gives its loaders and sends. */
export function toSurroundings({ fetch = globalFetch, around }: CacheOptions): Surroundings {
  demand(typeof fetch === 'function', '`fetch` to be a function', fetch)
  demand(!around || typeof around === 'function', '`around` to be a function', around)
  return {
    fetch: fetch === globalThis.fetch ? globalFetch : fetch,
    enter: around
      ? (work) => new Promise((resolve) => void around(() => resolve(invoke(work))))
      : (work) => work(),
  }
}
