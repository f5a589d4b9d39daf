import type { inspectCache, RemoteData } from '@tidemark/core'

/** What `inspectCache` gives. */
export type Inspector = ReturnType<typeof inspectCache>

/** An entry as the inspector describes it. */
export type Entry = ReturnType<Inspector['entries']>[number]

/** A state of any data and error. */
export type State = RemoteData<unknown, unknown>

/** One of the six. */
export type Status = State['status']

/** One string for an entry's identity. The length keeps a name from running into its key. */
export function entryId(name: string, key: string): string {
  return `${name.length}:${name}${key}`
}
