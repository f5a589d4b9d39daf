/** Someone who does the work of a case. */
export interface Contender {
  readonly label: string
  /** A floor is plain code that does the least it can, and `earlier` is our first release: no rivals. */
  readonly side: 'ours' | 'peer' | 'floor' | 'earlier'
  /** Measures once, from a fresh start. */
  readonly sample: () => Promise<number[]>
}

/** What one of our figures should be: a ratio to another's, a distance from it, or an amount. */
export type Target = { readonly of: Contender; readonly limit: number } & (
  | { readonly kind: 'times faster' | 'times at most' | 'at most over'; readonly to: Contender }
  | { readonly kind: 'at most'; readonly to?: undefined }
)

/** One piece of work, done by several contenders. */
export interface Case {
  /** What to type after `npm run bench --`. */
  readonly name: string
  readonly title: string
  readonly unit: 'nanoseconds' | 'bytes' | 'count'
  readonly contenders: readonly Contender[]
  readonly targets: readonly Target[]
}
