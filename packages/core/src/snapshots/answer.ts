import type { Entry } from '../cache/entries/entry.js'
import type { AnyState } from '../state/infer.js'
import { failure } from '../state/make.js'
import { isAnswered } from '../state/running.js'
import { toWire } from '../state/to-wire.js'
import type { CacheSnapshot, SavedEntry } from './format.js'

/** What a snapshot holds of one entry, unpacked. */
export interface Answer {
  readonly name: string
  readonly key: string
  readonly state: AnyState
  readonly at: number
  /** When its data came, if it has any. */
  readonly dataAt: number
  readonly invalidated: boolean
  readonly pages: number
}

/** The entry's confirmed success or failure, if it has one. */
export function answerOf(entry: Entry): Answer | undefined {
  const { name, key, confirmed, answeredAt: at, dataAt, invalidated, pages } = entry
  if (!isAnswered(confirmed) || at === undefined) return undefined
  // Beside a failure may stand a placeholder or a draft, and neither was ever an answer.
  const isWhole = !confirmed.placeholder && !entry.hasDraft
  const state = isWhole ? confirmed : failure(confirmed.error)
  return { name, key, state, at, dataAt: dataAt ?? at, invalidated, pages: pages?.count ?? 1 }
}

function pack({ name, key, state, at, dataAt, invalidated, pages }: Answer): SavedEntry {
  return {
    name,
    key,
    state: toWire(state),
    at,
    ...(dataAt !== at && { dataAt }),
    ...(invalidated && { invalidated }),
    ...(pages > 1 && { pages }),
  }
}

export function toSnapshot(answers: readonly Answer[]): CacheSnapshot {
  return { v: 1, savedAt: Date.now(), entries: answers.map(pack) }
}
