import { checkAmount } from '../checks/check-amount.js'
import { after } from '../platform/timer.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'

/**
 * When the input changes, the state turns at once and the loader waits until the input has rested for
 * `ms`. The very first load and `refresh()` do not wait, and no timeout counts the wait.
 */
export function debounceInput(ms: number): ResourcePlugin {
  checkAmount('the debounce time', ms)
  return toPlugin({ name: 'debounceInput', wait: (go) => after(ms, go) })
}
