import { SvelteDate } from 'svelte/reactivity'

/**
 * `$derived` without the compiler: gives the same value until something that `get` reads changes.
 * It belongs to the effect that first reads it.
 *
 * Svelte exports no function for this. But `SvelteDate` keeps the result of each of its methods in
 * a derived, and the standard `toJSON` returns whatever the object's own `toISOString` does.
 */
export function derive<T>(get: () => T): () => T {
  const date = Object.assign(new SvelteDate(), { toISOString: get })
  let built: T | undefined
  return () => {
    const value = date.toJSON() as T
    // Svelte's server build remembers nothing, and there the first object built has to stand.
    return Object.is(value, date.toJSON()) ? value : (built ??= value)
  }
}
