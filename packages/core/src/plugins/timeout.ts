import { checkAmount } from '../checks/check-amount.js'
import { invoke } from '../platform/promises.js'
import { after } from '../platform/timer.js'
import { toPlugin } from '../run/hooks.js'
import type { TaskPlugin } from '../run/plugin.js'

/** What `timeoutAfter` throws when no answer came in time. */
export class TimeoutError extends Error {
  override readonly name = 'TimeoutError'
}

/**
 * Aborts a load that has no first answer after `ms`, and fails it with a `TimeoutError`. Listed after
 * `retryOnError` it limits each try; before it, all of them together.
 */
export function timeoutAfter(ms: number): TaskPlugin {
  checkAmount('the timeout', ms)
  return toPlugin({
    name: 'timeoutAfter',
    wrap: (next) => (input, job) =>
      new Promise((resolve, reject) => {
        const timed = job.part((report) => {
          if ('data' in report) stop()
          job.report(report)
        })
        const stop = after(ms, () => {
          const error = new TimeoutError(`No answer came within ${ms} ms`)
          reject(error)
          timed.abort(error)
        })
        job.onAbort(stop)
        invoke(() => next(input, timed))
          .finally(stop)
          .then(resolve, reject)
      }),
  })
}
