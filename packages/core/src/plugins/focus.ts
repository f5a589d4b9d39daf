import { leave, listen } from '../listeners/listeners.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import { isHidden, onEvent } from './page.js'
import { revalidate } from './revalidate.js'
import { checkAmount } from './timer.js'

/**
 * Refreshes a watched resource when the user comes back to the page, unless it is loading or its
 * answer is younger than `minAge` milliseconds, 5,000 by default.
 */
export function refreshOnFocus({
  minAge = 5_000,
}: { readonly minAge?: number | undefined } = {}): ResourcePlugin {
  checkAmount('minAge', minAge)
  // Kept between watches, so that old data does not pass for new when a watcher returns.
  const firstHeard = new WeakMap<object, number>()

  return toPlugin({
    watch(engine) {
      const listener = listen(engine, (state) => {
        if (!firstHeard.has(state)) firstHeard.set(state, Date.now())
      })
      const onFocus = (): void => {
        const age = Date.now() - (firstHeard.get(engine.handle.state) ?? 0)
        if (!isHidden() && age >= minAge) revalidate(engine)
      }
      const stopFocus = onEvent('window', 'focus', onFocus)
      const stopVisibility = onEvent('document', 'visibilitychange', onFocus)
      return () => {
        leave(listener)
        stopFocus()
        stopVisibility()
      }
    },
  })
}
