/** The option of the operators that catch errors. */
export interface CatchOptions<E> {
  /** Turns whatever was thrown into the error of a failure. `toError` by default. */
  readonly catch?: ((thrown: unknown) => E) | undefined
}
