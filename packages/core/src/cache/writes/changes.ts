import { demand } from '../../checks/demand.js'
import type { Apply } from '../../edits/open-edits.js'
import type { Entry } from '../entries/entry.js'
import { toTarget, type Target } from '../keys/target.js'
import type { Store } from '../store/store.js'

/** One call of `edit`. */
export interface Change {
  readonly target: Target
  readonly change: (data: unknown, input: unknown) => unknown
}

/** The `edit` that `update` and `commit` get. */
export type EditFunction = (target: unknown, change: Change['change']) => void

/** Calls `update` or `commit`, and adds its edits to `changes`, where they stay if it throws. */
export function collect(changes: Change[], describe: (edit: EditFunction) => unknown): void {
  let open = true
  try {
    describe((target, change) => {
      demand(open, 'edit() to be called before update or commit returns', 'a later call')
      demand(typeof change === 'function', 'edit() to get a function of the data', change)
      changes.push({ target: toTarget(target), change })
    })
  } finally {
    open = false
  }
}

/** One entry's changes, in order, as one function. */
export function compose({ input }: Entry, changes: readonly Change[]): Apply {
  return (start) => changes.reduce((data, { change }) => change(data, input), start)
}

/** What the changes do to each entry that they name. It throws what a `where` throws. */
export function byEntry(store: Store, changes: readonly Change[]): Map<Entry, Apply> {
  const lists = new Map<Entry, Change[]>()
  for (const change of changes) {
    for (const entry of store.match(change.target, true)) {
      lists.set(entry, [...(lists.get(entry) ?? []), change])
    }
  }
  return new Map([...lists].map(([entry, list]) => [entry, compose(entry, list)]))
}
