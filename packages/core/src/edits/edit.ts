/** An optimistic edit of data `A`, which the server answers with a reply `R`. */
export interface Edit<A, R, I = void> {
  /** The data as it will be. Keep it pure: it is replayed when an earlier edit fails. */
  readonly update: (data: A) => A
  /** Writes the edit, for the input that it was made for. It fails by throwing. */
  readonly send: (input: I) => R | PromiseLike<R>
  /** Replaces `update` once the reply is in, to use an id that the server chose, say. */
  readonly commit?: ((data: A, reply: R) => A) | undefined
  /** Load again once the edit is saved; with `'always'`, after a failed send too. */
  readonly refresh?: boolean | 'always' | undefined
  /** Do not wait for earlier sends. A refresh follows sends that overlapped. */
  readonly parallel?: boolean | undefined
}
