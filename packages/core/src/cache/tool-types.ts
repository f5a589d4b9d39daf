import type { RemoteData, Result } from '../state/types.js'

/** An entry as `cache.entries` describes it. */
export interface EntryInfo<A = unknown, E = unknown, I = unknown> {
  /** The name of its query. */
  readonly name: string
  readonly input: I
  /** Its state, edits included. */
  readonly state: RemoteData<A, E>
  /** When its answer arrived, in epoch ms, if it has one. */
  readonly answeredAt: number | undefined
  /** Whether its answer is too old or was invalidated, so that a new watcher would load it. */
  readonly stale: boolean
  /** How many watch it. */
  readonly watchers: number
}

/** Why a load is due or running. */
export type LoadCause =
  'watcher' | 'stale' | 'invalidation' | 'write' | 'poll' | 'focus' | 'reconnect' | 'call' | 'clear'

/** A target as plain data. */
export interface TargetInfo {
  /** The name of its query. */
  readonly name: string
  /** The `inputKey` of its one entry. A whole query has none, nor has a `where`. */
  readonly key?: string
}

/** News of one entry, whose identity is its name and `key`. */
interface AboutEntry {
  /** The `inputKey` of its input. */
  readonly key: string
  readonly entry: EntryInfo
}

/** An entry's state, staleness or number of watchers has changed. */
interface EntryChanged extends AboutEntry {
  readonly type: 'change'
  /** Of the load that is due or running, if there is one. */
  readonly cause: LoadCause | undefined
}

/** An entry has left the cache. */
interface EntryRemoved extends AboutEntry {
  readonly type: 'remove'
}

/** A load or a page has failed. It is told once for each, which suits an error report. */
interface LoadFailed extends AboutEntry {
  readonly type: 'failure'
  readonly error: unknown
}

/** `invalidate` was called. */
interface Invalidated {
  readonly type: 'invalidate'
  /** `undefined` is everything. */
  readonly targets: readonly TargetInfo[] | undefined
  /** Whether `syncTabs` brought it from another tab. */
  readonly fromTab: boolean
}

/** `clear` was called. */
interface Cleared {
  readonly type: 'clear'
  /** `undefined` is everything. */
  readonly targets: readonly TargetInfo[] | undefined
  readonly reload: boolean
  /** Whether `syncTabs` brought it from another tab. */
  readonly fromTab: boolean
}

/** `updateData`, or a write that may have arrived, has changed what these targets should hold. */
interface Updated {
  readonly type: 'update'
  readonly targets: readonly TargetInfo[]
}

/** A write has started, and its edits show. */
interface WriteStarted {
  readonly type: 'write'
  readonly id: number
  readonly targets: readonly TargetInfo[]
  /** The ids of the writes that must end before this one leaves. */
  readonly waitsFor: readonly number[]
}

/** A write's `send` has been called. */
interface WriteSent {
  readonly type: 'send'
  readonly id: number
}

/** A write has ended. */
interface WriteEnded {
  readonly type: 'written'
  readonly id: number
  /** Those of its `update`, its `commit` and its `invalidate`. */
  readonly targets: readonly TargetInfo[]
  /** `'unsure'` is a failure after which the server may hold the change all the same. */
  readonly ending: 'saved' | 'refused' | 'unsure' | 'unsent'
  /** What the caller of `mutate` gets. */
  readonly result: Result<unknown, unknown>
}

/** What a listener of `cache.subscribe` hears, told apart by `type`. */
export type CacheEvent =
  | EntryChanged
  | EntryRemoved
  | LoadFailed
  | Invalidated
  | Cleared
  | Updated
  | WriteStarted
  | WriteSent
  | WriteEnded
