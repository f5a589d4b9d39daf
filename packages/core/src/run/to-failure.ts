import { failure } from '../state/make.js'
import { toError } from '../state/to-error.js'
import type { FailureWithoutData } from '../state/types.js'

/** Carries a `fromResult` failure, as its `cause`, through the plugins and past `catch`. */
export class TypedFailure extends Error {}

/**
 * The failure for something thrown, as a resource makes it: `convert` is the option `catch`, and if
 * that throws too, what it threw becomes the error. For adapters; applications use `attempt`.
 */
export function toFailure<E = Error>(
  thrown: unknown,
  convert?: (thrown: unknown) => E,
): FailureWithoutData<E>
export function toFailure(
  thrown: unknown,
  convert: (thrown: unknown) => unknown = toError,
): FailureWithoutData<unknown> {
  try {
    return failure(thrown instanceof TypedFailure ? thrown.cause : convert(thrown))
  } catch (thrownByCatch) {
    return failure(toError(thrownByCatch))
  }
}
