import { failure, toError, type FailureWithoutData } from '@tidemark/core'

/** The option of the operators that catch errors. */
export interface CatchOptions<E> {
  /** Turns whatever was thrown into the error of a failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
}

/** A failure of what `catch` makes of `thrown`, or, as in a resource, of what `catch` itself throws. */
export function toFailure(
  thrown: unknown,
  options?: CatchOptions<unknown>,
): FailureWithoutData<unknown> {
  let error: unknown
  try {
    error = (options?.catch ?? toError)(thrown)
  } catch (thrownByCatch) {
    error = toError(thrownByCatch)
  }
  return failure(error)
}
