import { failure, success } from './make.js'
import { inWords, toError } from './to-error.js'
import type { Result } from './types.js'

type OnThrow<E> = ((thrown: unknown) => E) | undefined

/**
 * What `attempt` gives for a function that returns `T`. The first test finds `any`, which is taken
 * for a plain value, as from `JSON.parse`.
 */
type Attempted<T, E> = 0 extends 1 & T
  ? Result<T, E>
  : [T] extends [never]
    ? Result<never, E>
    : unknown extends T
      ? Result<T, E> | Promise<Result<Awaited<T>, E>>
      : [T] extends [PromiseLike<unknown>]
        ? Promise<Result<Awaited<T>, E>>
        : [Extract<T, PromiseLike<unknown>>] extends [never]
          ? Result<T, E>
          : | Result<Exclude<T, PromiseLike<unknown>>, E>
            | Promise<Result<Awaited<Extract<T, PromiseLike<unknown>>>, E>>

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

/** Captures what a function throws or rejects with, as the error that `onThrow` makes of it. */
export function attempt<T, E = Error>(fn: () => T, onThrow: OnThrow<E>): Attempted<T, E>
/** Captures what a promise rejects with, as the error that `onThrow` makes of it. */
export function attempt<T, E = Error>(
  promise: PromiseLike<T>,
  onThrow: OnThrow<E>,
): Promise<Result<Awaited<T>, E>>
/**
 * Captures what a function throws as a failure, through `toError`. A plain function gives a
 * `Result`; one that returns a promise gives a promise of a `Result`.
 *
 * @example
 * const url = attempt(() => new URL(text))
 */
export function attempt<T>(fn: () => T): Attempted<T, Error>
/**
 * Captures what a promise rejects with as a failure, through `toError`.
 *
 * @example
 * const response = await attempt(fetch('/api/users'))
 */
export function attempt<T>(promise: PromiseLike<T>): Promise<Result<Awaited<T>>>
export function attempt(work: unknown, onThrow?: OnThrow<unknown>): unknown {
  if (typeof work !== 'function' && !isThenable(work)) {
    throw new TypeError(`attempt expected a function or a promise, got ${inWords(work)}`)
  }
  // `promises.map(attempt)` passes an index as `onThrow`.
  const fail = (thrown: unknown): Result<never, unknown> =>
    failure(typeof onThrow === 'function' ? onThrow(thrown) : toError(thrown))
  try {
    const value: unknown = typeof work === 'function' ? work() : work
    return isThenable(value) ? Promise.resolve(value).then(success, fail) : success(value)
  } catch (thrown) {
    return fail(thrown)
  }
}
