/** Data was needed and there is none: a state is not asked or loading, or a stream ended empty. */
export class NoDataError extends Error {
  override readonly name = 'NoDataError'
  /** Lets Effect's `catchTag` pick this error out. */
  readonly _tag = 'NoDataError'
}
