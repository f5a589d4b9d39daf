import { on } from 'svelte/events'
import { SvelteDate } from 'svelte/reactivity'
import { isSameBuild } from './same-build.js'

// Svelte exports no function that makes a `$derived`, and a module with runes would break programs
// that have no Svelte compiler. So this file borrows one, and its tests say when Svelte changes that.

// Svelte wraps the methods that it finds on `Date` when the first instance is made, so that has to
// come before a test's fake clock replaces `Date`.
const firstDate = /* @__PURE__ */ new SvelteDate(1)

/** Runs `work` as Svelte runs an event handler: outside every effect, so that nothing owns what it makes. */
function unowned(work: () => void): void {
  const target = new EventTarget()
  on(target, 'work', work, { capture: true })
  target.dispatchEvent(new Event('work'))
}

/**
 * `$derived` without the compiler: the result gives the same value until something that `get` reads
 * changes. It belongs to no component, and so outlives any.
 *
 * `SvelteDate` keeps the result of each of its methods in a derived, and the standard `toJSON` returns
 * whatever the object's own `toISOString` does.
 */
export function derive(get: () => unknown): () => unknown {
  let date!: Omit<Date, 'toISOString'> & { toISOString: () => unknown }
  unowned(() => {
    date = new SvelteDate(firstDate)
    date.toJSON()
    // Only now, since a getter that reads another resource starts it.
    date.toISOString = get
    date.setTime(0)
  })
  let last: unknown
  return () => {
    const [next, again]: unknown[] = [date.toJSON(), date.toJSON()]
    // Nothing is remembered by Svelte's server build, or under a fake clock that came before this
    // module, as Playwright's does. There a freshly built object is judged by what it holds.
    return Object.is(next, again) || !isSameBuild(last, next, again) ? (last = next) : last
  }
}
