import type { AnyState } from '../../state/infer.js'
import { hasOwnData, toRunning } from '../../state/running.js'
import type { EntryInfo } from '../tool-types.js'
import type { Entry } from './entry.js'

// From an entry's facts to what is said of it. Nothing here changes the entry.

/** The confirmed state, with what its load has to tell. */
function withLoad({ confirmed, run }: Entry, due: boolean): AnyState {
  if (!run) return due ? toRunning(confirmed) : confirmed
  const { news, early } = run
  if (!news) return confirmed
  if ('data' in news) return early ? ({ ...news, placeholder: true } as AnyState) : news
  const running = toRunning(confirmed)
  if (!news.progress && !news.attempt) return running
  return { ...running, ...news, status: running.status } as AnyState
}

/** The state on show, as it is or as it would be with a load due. */
export function stateOf(entry: Entry, due = !!entry.due): AnyState {
  const { edits, confirmed, held } = entry
  if (held) return held
  const state = withLoad(entry, due)
  return edits && hasOwnData(confirmed) ? edits.over(state) : state
}

function timeOf({ dataAt, answeredAt }: Entry): number | undefined {
  return dataAt ?? answeredAt
}

export function isStale(entry: Entry, freshFor: number): boolean {
  const time = timeOf(entry)
  return entry.invalidated || time === undefined || ageOf(time) >= freshFor
}

/** A clock that is set back makes nothing younger than new. */
function ageOf(time: number): number {
  return Math.max(0, Date.now() - time)
}

/** Why one more watcher would start a load, if it would. */
export function causeForWatcher(entry: Entry, freshFor: number): 'watcher' | 'stale' | undefined {
  if (entry.run || entry.due) return undefined
  const { status } = entry.confirmed
  if (status === 'success') return isStale(entry, freshFor) ? 'stale' : undefined
  if (entry.isWatched) return undefined
  const unseenFailure =
    status === 'failure' && !entry.mayRetry && ageOf(entry.answeredAt ?? 0) < freshFor
  return unseenFailure ? undefined : 'watcher'
}

export function causeOf({ run, due }: Entry): Entry['due'] {
  return run?.cause ?? due
}

export function describeEntry(entry: Entry): EntryInfo {
  const { name, input, state, watchers, recipe } = entry
  const stale = isStale(entry, recipe?.freshFor ?? Infinity)
  return { name, input, state, answeredAt: timeOf(entry), stale, watchers }
}
