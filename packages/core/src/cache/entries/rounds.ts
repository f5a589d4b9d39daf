import { guard } from '../../checks/guard.js'
import type { CacheEvent } from '../tool-types.js'
import { WorkList, type Listed } from './work-list.js'

/** A view, as the cache sees it. */
export interface Viewer extends Listed {
  /** Works out its state anew, and queues the news for its listeners. */
  redraw(): void
  /** Ends the holding back of an answer, which no longer applies. */
  release(): void
  /** Takes in a change of its input that has not been announced yet. */
  catchUp(): void
}

/** Runs a round of news inside a framework's batch. */
export type Batch = (deliver: () => void) => void

/**
 * Makes each change of a cache whole before anybody hears of it. A round changes facts, then brings
 * the touched entries in line with them, then their views, and only then calls listeners.
 */
export class Rounds<Entry extends Listed> {
  readonly listeners = new Set<{ readonly hear: (event: CacheEvent) => void }>()
  readonly batches = new Set<Batch>()
  /** Counts the rounds, and so orders what happens within one millisecond. */
  count = 0
  readonly #reconcile: (entry: Entry) => void
  readonly #touched = new WorkList<Entry>()
  readonly #viewers = new WorkList<Viewer>()
  readonly #queue: (() => void)[] = []
  #open = false
  #delivering = false

  constructor(reconcile: (entry: Entry) => void) {
    this.#reconcile = reconcile
  }

  get isOpen(): boolean {
    return this.#open
  }

  /** Runs `change` as a round, or as part of the one that is open. */
  run<T>(change: () => T): T {
    if (this.#open) return change()
    this.#open = true
    this.count++
    try {
      return change()
    } finally {
      this.#settle()
      this.#open = false
      this.#deliver()
    }
  }

  touch(entry: Entry): void {
    this.#touched.add(entry)
  }

  redraw(viewer: Viewer): void {
    this.#viewers.add(viewer)
  }

  /** Puts off a call of user code until the round is whole. */
  later(work: () => void): void {
    this.#queue.push(work)
  }

  /** Tells the cache's listeners. With none, the event is never made. */
  tell(makeEvent: () => CacheEvent): void {
    if (!this.listeners.size) return
    const event = makeEvent()
    for (const listener of this.listeners) {
      this.later(() => this.listeners.has(listener) && listener.hear(event))
    }
  }

  #settle(): void {
    // A view's `placeholder` is user code, and may touch entries in its turn.
    while (!this.#touched.isEmpty || !this.#viewers.isEmpty) {
      this.#touched.drain(this.#reconcile)
      this.#viewers.drain(redraw)
    }
  }

  /** A listener that calls back in starts a new round, whose news waits for its turn. */
  #deliver(): void {
    if (this.#delivering || !this.#queue.length) return
    this.#delivering = true
    let hasRun = false
    const empty = (): void => {
      hasRun = true
      for (const work of this.#queue) guard(work)
      this.#queue.length = 0
    }
    let deliver = empty
    for (const batch of this.batches) deliver = batch.bind(undefined, deliver)
    // A batch runs its effects as it ends, and they may call back in too.
    while (this.#queue.length) {
      hasRun = false
      guard(deliver)
      if (!hasRun) empty()
    }
    this.#delivering = false
  }
}

function redraw(viewer: Viewer): void {
  viewer.redraw()
}
