/** A line of a tree that has been laid out flat. */
export interface TreeRow {
  readonly id: string
  /** 1 at the top. */
  readonly level: number
  /** `undefined` if there is nothing under it. */
  readonly expanded?: boolean | undefined
}
