import { demand } from '../../checks/demand.js'
import { invalidate, nextAnswer, updateData, wipe } from '../entries/controls.js'
import type { Entry } from '../entries/entry.js'
import { reconcile } from '../entries/reconcile.js'
import { describeTarget, nameOf, type Scope, type Target } from '../keys/target.js'
import type { TargetInfo } from '../tool-types.js'
import type { Store } from './store.js'

// What is done to many entries at once. Each is called inside a round.

/** Notes the time on the queries that are named, or on all, so that no older snapshot undoes this. */
export function stamp(
  store: Store,
  names: readonly string[] | undefined,
  field: 'changedAt' | 'clearedAt',
): void {
  const now = Date.now()
  for (const holder of names?.map((name) => store.shelf(name)) ?? [store]) holder[field] = now
}

function describeScope(scope: Scope): TargetInfo[] | undefined {
  return scope?.map(describeTarget)
}

/** Marks entries stale. The promise waits for the watched ones. */
function invalidateEntries(entries: readonly Entry[]): Promise<void> {
  const answers: Promise<unknown>[] = []
  for (const entry of entries) {
    invalidate(entry, 'invalidation')
    if (entry.isWatched) answers.push(nextAnswer(entry, false))
  }
  return Promise.all(answers).then(() => {})
}

export function invalidateScope(store: Store, scope: Scope, fromTab = false): Promise<void> {
  stamp(store, scope?.map(nameOf), 'changedAt')
  store.rounds.tell(() => ({ type: 'invalidate', targets: describeScope(scope), fromTab }))
  return invalidateEntries(store.select(scope, true))
}

export function clearScope(store: Store, scope: Scope, reload: boolean, fromTab = false): void {
  stamp(store, scope?.map(nameOf), 'clearedAt')
  for (const entry of store.select(scope, true)) {
    wipe(entry, reload)
    if (entry.isWatched) continue
    // It stops what it had going, and those who hear of its removal see no data.
    reconcile(entry)
    store.remove(entry)
  }
  // Newest first, since a write that has not left yet ends here.
  for (const write of [...store.writes].reverse()) write.forget(scope)
  for (const viewer of store.borrowers) viewer.release()
  store.redrawBorrowers()
  store.rounds.tell(() => ({ type: 'clear', targets: describeScope(scope), reload, fromTab }))
}

/** Notes a change of confirmed data. Restored entries with no input to give it may have missed it, and go. */
export function noteUpdate(store: Store, targets: readonly Target[]): void {
  if (!targets.length) return
  stamp(store, targets.map(nameOf), 'changedAt')
  for (const target of targets) for (const entry of store.unnamed(target)) store.remove(entry)
  store.rounds.tell(() => ({ type: 'update', targets: targets.map(describeTarget) }))
}

/** If `change` throws for an entry, the others still change, and then the first error is thrown. */
export function updateTarget(
  store: Store,
  target: Target,
  change: (data: unknown, input: unknown) => unknown,
): void {
  demand(typeof change === 'function', 'updateData to get a function of the data', change)
  noteUpdate(store, [target])
  const errors: unknown[] = []
  for (const entry of store.match(target)) {
    try {
      updateData(entry, (data) => change(data, entry.input))
    } catch (thrown) {
      errors.push(thrown)
    }
  }
  store.redrawBorrowers()
  if (errors.length) throw errors[0]
}
