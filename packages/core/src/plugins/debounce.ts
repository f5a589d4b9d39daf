import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import { checkAmount, pause } from './timer.js'

/**
 * When the input changes, the state turns at once and the loader waits until the input has rested for
 * `ms`. The first load and `refresh()` do not wait, and no timeout counts the wait.
 */
export function debounceInput(ms: number): ResourcePlugin {
  checkAmount('the debounce time', ms)
  return toPlugin({
    gate: (next) => (input, job) =>
      job.changed ? pause(job, ms).then(() => job.dropped || next(input, job)) : next(input, job),
  })
}
