import type { CacheEvent, TargetInfo } from '@tidemark/core'
import { entryId } from '../inspected.js'
import { preview } from '../values/preview.js'

type WriteEvent = Extract<CacheEvent, { type: 'write' | 'send' | 'written' }>

/** Where a write stands, or how it ended. */
export type Stage = 'waiting' | 'sending' | Extract<WriteEvent, { type: 'written' }>['ending']

/** What is remembered of a write. It holds only text, so it keeps no data alive. */
export interface WriteRecord {
  readonly id: number
  readonly stage: Stage
  /** In epoch ms, as is `end`. */
  readonly start: number
  readonly end?: number
  /** Its first targets, and a count of the rest. */
  readonly touches: readonly string[]
  /** The writes just ahead of it, and a count of the rest. */
  readonly waitsFor: readonly string[]
  /** Its reply or its error. */
  readonly result?: string
}

/** How many ended writes are kept. The cache itself limits the open ones. */
export const WRITES_KEPT = 100
const NAMED = 6

/** The open writes, and the last that ended. */
export class Writes {
  readonly #open = new Map<number, WriteRecord>()
  #ended: readonly WriteRecord[] = []
  readonly #describe: (target: TargetInfo) => string

  constructor(describe: (target: TargetInfo) => string) {
    this.#describe = describe
  }

  get openCount(): number {
    return this.#open.size
  }

  /** Newest first. */
  list(): WriteRecord[] {
    return [...this.#open.values(), ...this.#ended].sort((a, b) => b.id - a.id)
  }

  hear(event: WriteEvent, now: number): void {
    const { id } = event
    // A write that began before the panel was mounted is first heard of halfway.
    const write = this.#open.get(id) ?? { id, start: now, touches: [], waitsFor: [] }

    if (event.type === 'write') {
      const touches = shortList(distinct(event.targets), this.#describe)
      const latestFirst = [...event.waitsFor].sort((a, b) => b - a)
      const waitsFor = shortList(latestFirst, (other) => `#${other}`)
      this.#open.set(id, { ...write, stage: 'waiting', touches, waitsFor })
    } else if (event.type === 'send') {
      this.#open.set(id, { ...write, stage: 'sending' })
    } else {
      const { status, data, error } = event.result
      const ended: WriteRecord = {
        ...write,
        stage: event.ending,
        end: now,
        touches: shortList(distinct(event.targets), this.#describe),
        result: preview(status === 'success' ? data : error),
      }
      this.#open.delete(id)
      this.#ended = [...this.#ended.slice(1 - WRITES_KEPT), ended]
    }
  }
}

function distinct(targets: readonly TargetInfo[]): TargetInfo[] {
  const byIdentity = targets.map((one) => [entryId(one.name, one.key ?? ''), one] as const)
  return [...new Map(byIdentity).values()]
}

function shortList<T>(items: readonly T[], describe: (item: T) => string): string[] {
  const named = items.slice(0, NAMED).map(describe)
  return items.length > NAMED ? [...named, `${items.length - NAMED} more`] : named
}
