import { getAllContexts } from 'svelte'
import { SvelteSet } from 'svelte/reactivity'

/** Whether this code runs as part of a server render. */
export function isServerRender(): boolean {
  try {
    // Only the server build hands out the plain `Set`, and only a component has contexts.
    return SvelteSet === Set && !!getAllContexts()
  } catch {
    return false
  }
}
