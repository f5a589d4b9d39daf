import type { State } from '../engine/job.js'
import { toPlugin, type TaskPlugin } from '../engine/plugin.js'
import { TypedFailure } from '../engine/to-failure.js'
import { startLoading } from '../state/step.js'
import { httpStatus, retryAfter } from './http-failure.js'
import { checkAmount, pause } from './timer.js'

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

function mayPass(thrown: unknown): boolean {
  const status = httpStatus(thrown) ?? 0
  const lasting = status >= 400 && status < 500 && ![408, 425, 429].includes(status)
  return !lasting && !(thrown instanceof TypedFailure)
}

/**
 * Tries a failed load again. The state stays busy, with `attempt`, and only the last try's error
 * shows. It obeys `Retry-After`, and understands the errors of `readJson`, ky, axios and ofetch.
 */
export function retryOnError(options: RetryOptions = {}): TaskPlugin {
  const { times = 3, delay, maxDelay = 30_000, when } = options
  checkAmount('`times`', times)
  checkAmount('`maxDelay`', maxDelay)
  if (typeof delay !== 'function') checkAmount('`delay`', delay ?? 0)

  function backOff(attempt: number): number {
    if (delay === undefined) {
      return Math.min(125 * 2 ** attempt, maxDelay) * (1 - Math.random() / 2)
    }
    const ms = checkAmount('`delay`', typeof delay === 'function' ? delay(attempt) : delay)
    // The default limit never shortens a wait that the user chose.
    return Math.min(ms, options.maxDelay ?? ms)
  }

  const wanted = (thrown: unknown, attempt: number): boolean =>
    when ? when(thrown instanceof TypedFailure ? thrown.cause : thrown, attempt) : mayPass(thrown)

  return toPlugin({
    wrap: (next) => async (input, job) => {
      for (let attempt = 2; ; attempt++) {
        try {
          return await next(input, job)
        } catch (thrown) {
          if (job.aborted || attempt > times + 1 || !wanted(thrown, attempt)) throw thrown
          const asked = retryAfter(thrown)
          if (asked && asked > maxDelay) throw thrown
          const ms = asked ?? backOff(attempt)
          job.show((state) => {
            const { progress: _progress, ...busy } = startLoading(state)
            return { ...busy, attempt } as State
          })
          await pause(job, ms)
        }
      }
    },
  })
}
