import type { PlatformResponse } from '../platform/types.js'

/**
 * A header's value: `null` if there is none, and `undefined` if we may not know, as on the server
 * in a SvelteKit `load`, where asking throws.
 */
export function readHeader(response: PlatformResponse, name: string): string | null | undefined {
  try {
    return response.headers.get(name)
  } catch {
    return undefined
  }
}
