import { invoke } from '../platform/promises.js'
import { success } from '../state/make.js'
import type { Result } from '../state/types.js'
import type { Job, Runner } from './job.js'
import { toFailure } from './to-failure.js'

/**
 * Runs a job and tells `finish` its result, unless it is closed first. So our own abort is no failure,
 * and `convert`, the option `catch`, never sees it.
 */
export function runJob(
  runner: Runner,
  input: unknown,
  job: Job,
  convert: ((thrown: unknown) => unknown) | undefined,
  finish: (result: Result<unknown, unknown>) => void,
): void {
  const end = (result: Result<unknown, unknown>): void => {
    if (!job.isOpen) return
    job.close()
    finish(result)
  }
  invoke(() => runner(input, job)).then(
    (data) => end(success(data)),
    (thrown) => job.isOpen && end(toFailure(thrown, convert)),
  )
}
