import { getAllContexts } from 'svelte'
import { SvelteDate } from 'svelte/reactivity'

/** Whether this code runs as part of a server render. */
export function isServerRender(): boolean {
  try {
    // Only the server build hands out the plain `Date`, and only a component has contexts.
    return Object.is(SvelteDate, Date) && !!getAllContexts()
  } catch {
    return false
  }
}
