import { success } from '../state/make.js'
import type { Result } from '../state/types.js'
import { toFailure } from './to-failure.js'

/**
 * What a promise comes to, for an adapter's `fromPromise`. Unlike `attempt` it takes no function, and
 * does not reject even if `catch` throws.
 */
export function toResult<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): Promise<Result<A, E>> {
  if (!promise?.then) throw new TypeError(`Expected a promise, got ${typeof promise}`)
  return Promise.resolve(promise).then(success, (thrown) => toFailure(thrown, options?.catch))
}
