import { checkRoom, type Apply } from '../../edits/open-edits.js'
import { defer } from '../../platform/promises.js'
import { toFailure } from '../../run/to-failure.js'
import type { Result } from '../../state/types.js'
import { invalidate, updateData } from '../entries/controls.js'
import type { Entry } from '../entries/entry.js'
import { covers, describeTarget, nameOf, type Scope, type Target } from '../keys/target.js'
import { noteUpdate, stamp } from '../store/operations.js'
import type { PendingWrite, Store } from '../store/store.js'
import { byEntry, collect, compose, type Change, type EditFunction } from './changes.js'
import { Share } from './share.js'

/** How a write has ended. After `'unsure'`, the server may hold it though the send failed. */
export type Ending = 'saved' | 'refused' | 'unsure' | 'unsent'

/** Whether the server holds the write after this ending, or may. */
export function mayHaveArrived(ending: Ending): boolean {
  return ending === 'saved' || ending === 'unsure'
}

/** A write as `cache.mutate` or a view's `mutate` describes it. */
export interface Plan {
  readonly update?: ((edit: EditFunction) => unknown) | undefined
  readonly commit?: ((edit: EditFunction, reply: unknown) => unknown) | undefined
  /** What to invalidate after this ending. */
  readonly outdates: (ending: Ending) => readonly Target[]
  readonly parallel?: boolean | undefined
  readonly catch?: ((thrown: unknown) => unknown) | undefined
}

/** A write from when it shows until it has ended. It is made and ended inside a round. */
export class Write implements PendingWrite {
  readonly id: number
  readonly targets: readonly Target[]
  readonly #store: Store
  readonly #plan: Plan
  readonly #changes: Change[] = []
  readonly #shares = new Map<Entry, Share>()
  /** What has been cleared since it began. */
  readonly #cleared: Scope[] = []
  readonly #result = defer<Result<unknown, unknown>>()
  readonly ended: Promise<Result<unknown, unknown>> = this.#result.promise
  /** The last round before its send left. */
  #sentAfter: number | undefined

  /** Shows the write on all its entries, or throws and changes none. */
  constructor(store: Store, plan: Plan) {
    checkRoom(store.writes.length)
    collect(this.#changes, (edit) => plan.update?.(edit))
    for (const [entry, apply] of byEntry(store, this.#changes)) {
      this.#shares.set(entry, new Share(entry, apply))
    }
    this.#store = store
    this.#plan = plan
    this.id = ++store.lastWriteId
    this.targets = this.#changes.map(({ target }) => target)
    for (const share of this.#shares.values()) share.show(!!plan.parallel)
    store.writes.push(this)
    store.redrawBorrowers()
  }

  noteSent(): void {
    this.#sentAfter = this.#store.rounds.count
  }

  admit(entry: Entry): void {
    const changes = this.#changes.filter(({ target }) => covers(target, entry))
    if (!changes.length || this.#wasCleared(entry)) return
    let share: Share
    try {
      share = new Share(entry, compose(entry, changes))
    } catch {
      // It is too late to refuse the write, so this entry goes without the edit, and is checked.
      share = new Share(entry, (data) => data)
      invalidate(entry, 'write')
    }
    this.#shares.set(entry, share)
    share.show(!!this.#plan.parallel)
  }

  forget(scope: Scope): void {
    this.#cleared.push(scope)
    if (scope || this.#sentAfter !== undefined) return
    const error = new Error('The cache was cleared before this write was sent')
    this.end('unsent', toFailure(error, this.#plan.catch))
  }

  end(ending: Ending, result: Result<unknown, unknown>): void {
    const store = this.#store
    const commits: Change[] = []
    const outdated = [...this.#plan.outdates(ending)]
    if (ending === 'saved') {
      const whole = this.#save(commits, result.data)
      if (!whole) outdated.push(...this.targets, ...commits.map(({ target }) => target))
    } else {
      for (const share of this.#shares.values()) if (share.isOpen) share.takeBack()
      if (ending === 'unsure') outdated.push(...this.targets)
    }
    store.writes.splice(store.writes.indexOf(this), 1)

    const edited = [...this.targets, ...commits.map(({ target }) => target)]
    if (mayHaveArrived(ending)) noteUpdate(store, edited)
    stamp(store, outdated.map(nameOf), 'changedAt')
    for (const entry of store.select(outdated, true)) invalidate(entry, 'write')
    store.redrawBorrowers()
    store.rounds.tell(() => {
      const targets = [...new Set([...edited, ...outdated])].map(describeTarget)
      return { type: 'written', id: this.id, targets, ending, result }
    })
    this.#result.resolve(result)
  }

  /** Folds the write in, and adds the edits of `commit` to `commits`. Tells whether `commit` ran through. */
  #save(commits: Change[], reply: unknown): boolean {
    let committed: Map<Entry, Apply> | undefined
    try {
      collect(commits, (edit) => this.#plan.commit?.(edit, reply))
      committed = byEntry(this.#store, commits)
    } catch {
      // The server has the write all the same. The edits of `update` stay until a load tells better.
    }
    for (const [entry, apply] of committed ?? []) {
      if (!this.#shares.get(entry)?.isOpen) this.#commitAlone(entry, apply)
    }
    for (const [entry, share] of this.#shares) if (share.isOpen) share.save(committed?.get(entry))
    for (const entry of this.#cleared.length ? this.#store.select(this.targets, false) : []) {
      if (this.#wasCleared(entry)) invalidate(entry, 'write')
    }
    return !!committed
  }

  /** An entry that `update` did not name takes the change only if it cannot hold it already. */
  #commitAlone(entry: Entry, apply: Apply): void {
    const isLoading = (entry.run && !entry.isFeeding) || entry.nextPage?.isAsked
    const hasChanged = entry.revision > this.#sentAfter! || this.#wasCleared(entry)
    try {
      if (!isLoading && !hasChanged) return updateData(entry, apply)
    } catch {
      // A load will tell what the change would have.
    }
    invalidate(entry, 'write')
  }

  #wasCleared(entry: Entry): boolean {
    return this.#cleared.some((scope) => !scope || scope.some((target) => covers(target, entry)))
  }
}
