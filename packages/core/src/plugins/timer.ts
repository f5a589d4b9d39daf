import type { Job } from '../run/job.js'

/** Past 2³¹−1 ms `setTimeout` overflows and fires at once, so long waits go in steps of this. */
const STEP = 1e9

/** Returns a duration or a count, or throws a `RangeError` that names it. */
export function checkAmount(name: string, amount: number): number {
  if (typeof amount === 'number' && amount >= 0) return amount
  throw new RangeError(`Expected ${name} to be a number from 0 up, got ${amount}`)
}

/** Calls `then` after `ms`, however long that is. Returns the way to call it off. */
export function after(ms: number, then: () => void): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined
  const wait = (left: number): void => {
    timer = left > STEP ? setTimeout(wait, STEP, left - STEP) : setTimeout(then, left)
  }
  if (ms < Infinity) wait(ms)
  return () => clearTimeout(timer)
}

/** Resolves after `ms`. If the job is aborted first it never does, and leaves no timer. */
export function pause(job: Job, ms: number): Promise<void> {
  return new Promise((resolve) => {
    if (!job.dropped) job.onAbort = after(ms, resolve)
  })
}
