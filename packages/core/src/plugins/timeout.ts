import { Job } from '../run/job.js'
import { invoke } from '../run/loader.js'
import { toPlugin } from '../run/hooks.js'
import type { TaskPlugin } from '../run/plugin.js'
import { after, checkAmount } from './timer.js'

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
    wrap: (next) => (input, job) =>
      new Promise((resolve, reject) => {
        const inner: Job = new Job((step, answered) => {
          if (answered) stop()
          if (!inner.dropped) job.show(step, answered)
        })
        const stop = after(ms, () => {
          const error = new TimeoutError(`No answer came within ${ms} ms`)
          reject(error)
          inner.abort(error)
        })
        job.onAbort = () => {
          stop()
          inner.abort()
        }
        invoke(() => next(input, inner))
          .finally(stop)
          .then(resolve, reject)
      }),
  })
}
