import { failure, success } from './make.js'
import { inWords, toError } from './to-error.js'
import type { Result } from './types.js'

type Later<T, E> = Promise<Result<Awaited<T>, E>>

/** What `attempt` gives for a function that returns `T`. The first two tests find `any` and `never`. */
type Attempted<T, E> = 0 extends 1 & T
  ? Result<T, E> | Later<T, E>
  : [T] extends [never]
    ? Result<never, E>
    : unknown extends T
      ? Result<T, E> | Later<T, E>
      : [T] extends [PromiseLike<unknown>]
        ? Later<T, E>
        : [Extract<T, PromiseLike<unknown>>] extends [never]
          ? Result<T, E>
          : Result<Exclude<T, PromiseLike<unknown>>, E> | Later<Extract<T, PromiseLike<unknown>>, E>

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as Partial<PromiseLike<unknown>> | undefined)?.then === 'function'
}

/**
 * Captures what a function throws, or a promise rejects with, as a failure. A plain function gives
 * a `Result`; a promise, or a function that returns one, gives a promise of a `Result`.
 *
 * @param onThrow turns what was thrown into the error; `toError` by default.
 * @example
 * const url = attempt(() => new URL(text))
 * const response = await attempt(fetch('/api/users'))
 */
export function attempt<T, E = Error>(
  fn: () => T,
  onThrow?: (thrown: unknown) => E,
): Attempted<T, E>
export function attempt<T, E = Error>(
  promise: PromiseLike<T>,
  onThrow?: (thrown: unknown) => E,
): Promise<Result<Awaited<T>, E>>
export function attempt(work: unknown, onThrow: (thrown: unknown) => unknown = toError): unknown {
  if (typeof work !== 'function' && !isThenable(work)) {
    throw new TypeError(`attempt expected a function or a promise, got ${inWords(work)}`)
  }
  const fail = (thrown: unknown): Result<never, unknown> => failure(onThrow(thrown))
  try {
    const value: unknown = typeof work === 'function' ? work() : work
    return isThenable(value) ? Promise.resolve(value).then(success, fail) : success(value)
  } catch (thrown) {
    return fail(thrown)
  }
}
