import type { Trace } from '../history/traces.js'
import { entryId, type Entry, type Status } from '../inspected.js'
import { isObject } from '../values/fields.js'
import { preview } from '../values/preview.js'

/** What has a lane: an entry of the cache, or a traced resource or task. */
export type Subject = {
  readonly id: string
  readonly name: string
  /** The one that the app sees, which a hold replaces. */
  readonly status: Status
} & (
  | { readonly entry: Entry; readonly trace?: undefined }
  | { readonly entry?: undefined; readonly trace: Trace }
)

/** Every entry, and then every trace. */
export function subjectsOf(
  entries: readonly Entry[],
  traces: ReadonlyMap<string, Trace>,
): Subject[] {
  const cached = entries.map((entry): Subject => {
    const { name, key, state } = entry
    return { id: entryId(name, key), name, status: state.status, entry }
  })
  const traced = Array.from(traces, ([name, trace]): Subject => {
    return { id: `trace:${name}`, name, status: trace.lane.at(-1)!.status, trace }
  })
  return [...cached, ...traced]
}

// A filter reads every input each time that the list is made.
const labels = /* @__PURE__ */ new WeakMap<object, string>()

/** An entry's input as one line, which is empty if it has none. */
export function inputLabel({ entry }: Subject): string {
  const input = entry?.input
  if (!isObject(input)) return input === undefined ? '' : preview(input)
  if (!labels.has(input)) labels.set(input, preview(input))
  return labels.get(input)!
}

/** One word on whether it can be trusted, which is empty for an entry that has no answer. */
export function freshness({ entry }: Subject): string {
  if (!entry) return 'traced'
  if (entry.held) return 'held'
  if (entry.answeredAt === undefined) return ''
  return entry.stale ? 'stale' : 'fresh'
}

/** Those that have every word of the text in their name, input, status or freshness. */
export function search(subjects: readonly Subject[], text: string): readonly Subject[] {
  const words = text.toLowerCase().match(/\S+/g)
  if (!words) return subjects
  return subjects.filter((subject) => {
    const line = `${subject.name} ${inputLabel(subject)}`.toLowerCase()
    // Whole words only, or "fresh" would find all that is refreshing.
    const marks = [subject.status.toLowerCase(), freshness(subject)]
    return words.every((word) => line.includes(word) || marks.includes(word))
  })
}
