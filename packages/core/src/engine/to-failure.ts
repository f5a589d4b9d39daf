import { failure } from '../state/make.js'
import { toError } from '../state/to-error.js'
import type { Result } from '../state/types.js'

/** Carries a `fromResult` failure, as its `cause`, through the plugins and past `catch`. */
export class TypedFailure extends Error {}

/** The failure for something thrown. If `catch` throws too, that becomes the error. */
export function toFailure(
  thrown: unknown,
  convert: (thrown: unknown) => unknown = toError,
): Result<never, unknown> {
  try {
    return failure(thrown instanceof TypedFailure ? thrown.cause : convert(thrown))
  } catch (thrownByCatch) {
    return failure(toError(thrownByCatch))
  }
}
