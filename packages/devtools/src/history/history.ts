import type { CacheEvent, LoadCause, TargetInfo } from '@tidemark/core'
import { entryId, type Entry, type Inspector, type State } from '../inspected.js'
import { clip, preview } from '../values/preview.js'
import { extend, type Lane } from './lane.js'
import { remember } from './recent.js'
import { Writes } from './writes.js'

/** How many entries have their past kept: those that changed last. */
export const LANES_KEPT = 1_000

/** What has happened in a cache since the panel was mounted. It holds no input, data or error. */
export class History {
  readonly writes = new Writes((target) => this.#describe(target))
  /** Grows with every piece of news. */
  version = 0
  readonly #lanes = new Map<string, Lane>()
  readonly #inspector: Inspector
  readonly #since = Date.now()

  constructor(inspector: Inspector) {
    this.#inspector = inspector
    for (const entry of inspector.entries().slice(-LANES_KEPT)) {
      this.#lanes.set(entryId(entry.name, entry.key), this.laneOf(entry))
    }
  }

  /** An entry's past, or just its present state if that is not kept. */
  laneOf({ name, key, state, answeredAt, cause }: Entry): Lane {
    return (
      this.#lanes.get(entryId(name, key)) ?? extend([], state, answeredAt ?? this.#since, cause)
    )
  }

  hear(event: CacheEvent): void {
    this.version++
    switch (event.type) {
      case 'change':
        return this.#record(entryId(event.entry.name, event.key), event.entry.state, event.cause)
      case 'remove':
        return void this.#lanes.delete(entryId(event.entry.name, event.key))
      case 'write':
      case 'send':
      case 'written':
        return this.writes.hear(event, Date.now())
    }
  }

  #record(id: string, state: State, cause: LoadCause | undefined): void {
    const lane = extend(this.#lanes.get(id) ?? [], state, Date.now(), cause)
    remember(this.#lanes, id, lane, LANES_KEPT)
  }

  #describe({ name, key }: TargetInfo): string {
    if (key === undefined) return `${clip(name)} (any)`
    const entry = this.#inspector.entry({ name, key })
    if (!entry) return `${clip(name)} (not cached)`
    return entry.input === undefined ? clip(name) : `${clip(name)} ${preview(entry.input)}`
  }
}
