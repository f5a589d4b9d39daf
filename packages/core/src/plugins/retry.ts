import { checkAmount } from '../checks/check-amount.js'
import { after } from '../platform/timer.js'
import { toPlugin } from '../run/hooks.js'
import { discardBody, httpStatus, retryAfter } from '../run/http-failure.js'
import type { Job } from '../run/job.js'
import type { TaskPlugin } from '../run/plugin.js'
import { TypedFailure } from '../run/to-failure.js'

/** When `retryOnError` tries again. An `attempt` is the number of the coming try, from 2. */
export interface RetryOptions {
  /** How many further tries to make. 3 by default. */
  readonly times?: number | undefined
  /** The wait in milliseconds. By default it doubles from 500, less up to half as jitter. */
  readonly delay?: number | ((attempt: number) => number) | undefined
  /** The longest wait, 30,000 by default. A longer `Retry-After` ends the retries. */
  readonly maxDelay?: number | undefined
  /** Whether to try again. By default, not after a `fromResult` failure or a lasting 4xx. */
  readonly when?: ((thrown: unknown, attempt: number) => boolean) | undefined
}

/** Whether the server refused the request itself, so that asking again would change nothing. */
function isRefusal(status = 0): boolean {
  return status >= 400 && status < 500 && status !== 408 && status !== 425 && status !== 429
}

/** Resolves after `ms`. If the job is aborted first it never does, and leaves no timer. */
function pause(job: Job, ms: number): Promise<void> {
  return new Promise((resolve) => {
    if (!job.aborted) job.onAbort(after(ms, resolve))
  })
}

/**
 * Tries a failed load again. The state stays busy, with `attempt`, and only the last try's error
 * shows. It obeys `Retry-After`, and understands the errors of `readJson`, ky, axios and ofetch.
 */
export function retryOnError({ times = 3, delay, maxDelay, when }: RetryOptions = {}): TaskPlugin {
  checkAmount('times', times)
  const limit = checkAmount('maxDelay', maxDelay ?? 30_000)
  if (typeof delay !== 'function') checkAmount('delay', delay ?? 0)

  return toPlugin({
    name: 'retryOnError',
    wrap: (next) => async (input, job) => {
      for (let attempt = 2; !job.aborted; attempt++) {
        const oneTry = job.part()
        try {
          return await next(input, oneTry)
        } catch (thrown) {
          oneTry.close()
          const typed = thrown instanceof TypedFailure
          const error = typed ? thrown.cause : thrown
          const asked = retryAfter(error)
          if (
            job.aborted ||
            attempt > times + 1 ||
            (when ? !when(error, attempt) : typed || isRefusal(httpStatus(error))) ||
            (asked ?? 0) > limit
          ) {
            throw thrown
          }
          const chosen =
            asked ??
            (typeof delay === 'function' ? delay(attempt) : delay) ??
            Math.min(125 * 2 ** attempt, limit) * (1 - Math.random() / 2)
          // The default limit never shortens a wait that the user chose.
          const ms = Math.min(checkAmount('delay', chosen), maxDelay ?? chosen)
          discardBody(error)
          job.report({ type: 'retry', attempt })
          await pause(job, ms)
        }
      }
      return undefined
    },
  })
}
