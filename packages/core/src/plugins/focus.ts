import { checkAmount } from '../checks/check-amount.js'
import { isHidden, onEvent } from '../platform/page.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'

/**
 * Refreshes what is watched when the user comes back to the page, unless it is loading or its last
 * answer is younger than `minAge` milliseconds, 5,000 by default.
 */
export function refreshOnFocus({
  minAge = 5_000,
}: { readonly minAge?: number | undefined } = {}): ResourcePlugin {
  checkAmount('minAge', minAge)
  return toPlugin({
    name: 'refreshOnFocus',
    watch(port) {
      const onFocus = (): void => {
        if (!isHidden() && Date.now() - port.answeredAt() >= minAge) port.revalidate('focus')
      }
      const stopFocus = onEvent('window', 'focus', onFocus)
      const stopVisibility = onEvent('document', 'visibilitychange', onFocus)
      return () => {
        stopFocus()
        stopVisibility()
      }
    },
  })
}
