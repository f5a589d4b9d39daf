import { checkAmount } from '../../checks/check-amount.js'
import type { Hooks } from '../../run/hooks.js'
import type { Runner } from '../../run/job.js'

/** How long answers are fresh and entries are kept, as a query or a cache sets it. */
export interface Lifetimes {
  readonly freshFor?: number | undefined
  readonly keepFor?: number | undefined
}

/** The pages that a list is made of. */
export interface Pages {
  readonly count: number
  /** The cursors that were asked for, to know one that comes again. */
  readonly cursors: readonly unknown[]
}

/** What a paged query adds to a plain one. */
export interface Pager {
  /** The loader of a whole list. It loads as many pages as `tally` has, and notes the new ones there. */
  wholeList(loadPage: Runner, tally: { pages: Pages | undefined }): Runner
  /** The further members of a view. */
  extend(view: object): object
}

/** What was given to `defineQuery`. */
export interface Definition extends Lifetimes {
  readonly name: string
  readonly loader: Runner
  readonly use: readonly Hooks[]
  readonly catch?: ((thrown: unknown) => unknown) | undefined
  readonly live?: boolean | undefined
  readonly pager?: Pager | undefined
}

export function checkLifetimes({ freshFor = 0, keepFor = 0 }: Lifetimes): void {
  checkAmount('freshFor', freshFor)
  checkAmount('keepFor', keepFor)
}
