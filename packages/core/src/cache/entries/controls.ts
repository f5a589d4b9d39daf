import type { AnyState } from '../../state/infer.js'
import { failure, notAsked, success } from '../../state/make.js'
import { hasOwnData } from '../../state/running.js'
import type { LoadCause } from '../tool-types.js'
import { noteAnswer } from './answers.js'
import type { Entry } from './entry.js'
import { cutShort } from './load.js'
import { isStale } from './present.js'
import { Waiters } from './waiters.js'

// What can be done to one entry. Each is called inside a round.

/** Waits for an answer that is not outdated by now. */
export function nextAnswer(entry: Entry, insists: boolean): Promise<AnyState> {
  entry.touch()
  return (entry.waiters ??= new Waiters()).add(insists, entry.due && entry.run)
}

/** Gives a fresh answer as it is. Otherwise it joins the running load, or asks for one. */
export function load(entry: Entry, freshFor: number): Promise<AnyState> {
  const { confirmed, run, due } = entry
  const isConnected = !!run?.streamed && !run.news && !due
  if (confirmed.status === 'success' && (isConnected || !isStale(entry, freshFor))) {
    return Promise.resolve(confirmed)
  }
  if (!run && !due) {
    const isFinal = entry.shelf.host.server && confirmed.status === 'failure' && !entry.mayRetry
    if (isFinal) return Promise.resolve(failure(confirmed.error))
    entry.due = 'call'
  }
  return nextAnswer(entry, true)
}

export function refresh(entry: Entry): Promise<AnyState> {
  cutShort(entry)
  entry.due = 'call'
  return nextAnswer(entry, true)
}

/** Marks it stale, and asks for a load, which `reconcile` drops if nobody wants it. */
export function invalidate(entry: Entry, cause: LoadCause): void {
  entry.invalidated = entry.mayRetry = true
  entry.due ??= cause
  entry.touch()
}

/** Lets its views show the next state at once, whatever they were holding back. */
export function releaseViews(entry: Entry): void {
  for (const viewer of entry.audience) {
    viewer.release()
    entry.rounds.redraw(viewer)
  }
}

function dropLoads(entry: Entry): void {
  entry.due = undefined
  entry.invalidated = false
  entry.nextPage?.drop()
  if (entry.pages) entry.pages = undefined
  releaseViews(entry)
}

export function setData(entry: Entry, data: unknown): void {
  if (!entry.isFeeding) cutShort(entry)
  dropLoads(entry)
  entry.waiters?.answer(notAsked(), () => true)
  entry.confirm(success(data))
  entry.edits?.rebase(entry.confirmed)
  noteAnswer(entry)
}

/** Changes the confirmed data, if there is any. If `change` throws, the data stays. */
export function updateData(entry: Entry, change: (data: unknown) => unknown): void {
  // The answer under way may have left the server before the change that this one mirrors.
  if (entry.run && !entry.isFeeding) invalidate(entry, 'invalidation')
  if (!hasOwnData(entry.confirmed)) return
  const data = change(entry.confirmed.data)
  entry.confirm({ ...entry.confirmed, data } as AnyState)
  entry.edits?.rebase(entry.confirmed)
  releaseViews(entry)
}

/** Forgets all that is known. With `reload`, its watchers get it afresh. */
export function wipe(entry: Entry, reload: boolean): void {
  cutShort(entry)
  dropLoads(entry)
  entry.waiters?.answer(notAsked(), ({ insists }) => insists || !reload)
  entry.confirm(notAsked())
  entry.dataAt = entry.answeredAt = entry.edits = entry.served = entry.held = undefined
  entry.cleared = true
  if (reload) entry.due = 'clear'
}
