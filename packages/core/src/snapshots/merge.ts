import { noteAnswer } from '../cache/entries/answers.js'
import type { Entry } from '../cache/entries/entry.js'
import { fromInfo, mayOverlap } from '../cache/keys/target.js'
import type { Store } from '../cache/store/store.js'
import { toKeep } from '../run/hooks.js'
import type { AnyState } from '../state/infer.js'
import { hasOwnData } from '../state/running.js'
import type { Answer } from './answer.js'

// How an answer from elsewhere meets what has happened here. Within one millisecond the order is
// unknown, so the answer counts as the older.

function isOlderThan(store: Store, answer: Answer, mark: 'changedAt' | 'clearedAt'): boolean {
  return answer.dataAt <= Math.max(store[mark], store.shelves.get(answer.name)?.[mark] ?? -Infinity)
}

/** Whether the answer is from before a `clear` of its query, and so must not come back. */
export function wasCleared(store: Store, answer: Answer): boolean {
  return isOlderThan(store, answer, 'clearedAt')
}

/** Whether the answer may lack a change that was made here, or is being made. */
export function isOutdated(store: Store, answer: Answer): boolean {
  return (
    isOlderThan(store, answer, 'changedAt') ||
    store.writes.some(({ targets }) => targets.some((one) => mayOverlap(one, fromInfo(answer))))
  )
}

function wins(answer: Answer, entry: Entry, outdated: boolean): boolean {
  const hasData = hasOwnData(entry.confirmed)
  if (answer.state.status === 'success') {
    return !hasData || (!outdated && answer.at > (entry.dataAt ?? -Infinity))
  }
  return !hasData && !entry.run && !entry.due && answer.at > (entry.answeredAt ?? -Infinity)
}

/** The entry for an answer. One whose time has run out since the round began gives way to a new one. */
function entryFor(store: Store, { name, key }: Answer): Entry {
  const known = store.shelf(name).entries.get(key)
  if (known && known.expiresAt > Date.now()) return known
  if (known) store.remove(known)
  return store.add(name, key)
}

/** Takes in an answer that was not cleared, if it is better than what is here. Called inside a round. */
export function merge(store: Store, answer: Answer): Entry {
  const { state, at, dataAt, pages } = answer
  const entry = entryFor(store, answer)
  const outdated = isOutdated(store, answer)
  if (!wins(answer, entry, outdated)) return entry

  const { confirmed, answeredAt = at, recipe } = entry
  if ('data' in state) {
    const data = toKeep(recipe?.use, confirmed, state.data)
    // A later failure here is still the last word, with this data beside it.
    const failedSince = confirmed.status === 'failure' && answeredAt > at
    const error = failedSince && { status: 'failure', error: confirmed.error }
    entry.confirm({ ...state, ...error, data } as AnyState)
    entry.edits?.rebase(entry.confirmed)
    if (pages > 1 || entry.pages) entry.pages = { count: pages, cursors: [] }
    noteAnswer(entry, dataAt)
  } else entry.confirm(state)
  entry.answeredAt = Math.max(at, answeredAt)
  entry.invalidated = outdated || answer.invalidated
  if (entry.invalidated || state.status === 'failure') entry.mayRetry = entry.invalidated
  if (entry.invalidated && !entry.run) entry.due ??= 'stale'
  return entry
}
