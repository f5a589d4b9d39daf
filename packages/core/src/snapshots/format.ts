import type { Wire } from '../state/wire.js'

/** One entry of a snapshot. */
export interface SavedEntry {
  /** The name of its query. */
  readonly name: string
  /** The `inputKey` of its input. */
  readonly key: string
  /** A success or a failure. */
  readonly state: Wire<unknown, unknown>
  /** When that came, in epoch ms. */
  readonly at: number
  /** When the data came that a failure has kept. */
  readonly dataAt?: number
  readonly invalidated?: true
  /** How many pages a list has, if more than one. */
  readonly pages?: number
}

/** Snapshot format 1: `saveCache` makes it, JSON or `structuredClone` carries it, `restoreCache` opens it. */
export interface CacheSnapshot {
  readonly v: 1
  /** When it was made, in epoch ms by the clock that its other times come from. */
  readonly savedAt: number
  readonly entries: readonly SavedEntry[]
}
