import { SvelteDate } from 'svelte/reactivity'
import { alike } from './alike.js'

// Svelte wraps the methods that it finds on `Date` when the first instance is made, so that has to
// come before a test's fake clock replaces `Date`.
const firstDate = /* @__PURE__ */ new SvelteDate(1)

/**
 * `$derived` without the compiler: `read` gives the same value until something that the getter reads
 * changes. It belongs to the effect that first calls `read`, which may do so before `define` has
 * given it a getter.
 *
 * Svelte exports no function for this. But `SvelteDate` keeps the result of each of its methods in
 * a derived, and the standard `toJSON` returns whatever the object's own `toISOString` does.
 */
export function derive(): [read: () => unknown, define: (get: () => unknown) => void] {
  const date: Omit<Date, 'toISOString'> & { toISOString: () => unknown } = new SvelteDate(firstDate)
  let last: unknown
  return [
    () => {
      const next: unknown = date.toJSON()
      // Nothing is remembered by Svelte's server build, or under a fake clock that came before this
      // module, as Playwright's does. There a freshly built object is judged by what it holds.
      return Object.is(next, date.toJSON()) || !alike(last, next) ? (last = next) : last
    },
    (get) => {
      date.toISOString = get
      date.setTime(0)
    },
  ]
}
