import { hasData, inputKey, isBusy, type QueryCache } from '@tidemark/core'
import type { State } from './use-state-parts.js'
import type { AnyEntry } from './use-view.js'

/** How long, in ms after an answer, React has to come back for it. */
const PATIENCE = 2_000

/** How often a failure is tried again with no longer pause. Beyond that it is React that repeats. */
const RETRIES = 3

/** A change of the cache updates other components, which a render may not do. */
function afterRender(work: () => unknown): Promise<unknown> {
  return Promise.resolve().then(work)
}

/**
 * The watch that is kept on an entry for suspended renders, which can keep nothing themselves. Without
 * it, an entry that is dropped or stale at once would be loaded again by every try of the render.
 */
class Seat {
  /** Resolves when the entry has data or rests. It is unset from then on. */
  answer: Promise<void> | undefined
  retries = 0
  #stopWatching: (() => void) | undefined
  #wake: (() => void) | undefined
  #timer: ReturnType<typeof setTimeout> | undefined

  constructor(
    cache: QueryCache,
    entry: AnyEntry,
    readonly onLeave: () => void,
  ) {
    this.#expect()
    void afterRender(() => {
      this.#stopWatching = cache.view(entry).subscribe((state) => this.#hear(state))
    })
  }

  leave(): void {
    clearTimeout(this.#timer)
    this.#stopWatching?.()
    this.onLeave()
  }

  #expect(): void {
    clearTimeout(this.#timer)
    this.answer ??= new Promise((resolve) => (this.#wake = resolve))
  }

  #hear(state: State): void {
    if (isBusy(state) && !hasData(state)) this.#expect()
    else if (this.answer) {
      this.#timer = setTimeout(() => this.leave(), PATIENCE)
      this.answer = undefined
      this.#wake?.()
    }
  }
}

const rooms = /* @__PURE__ */ new WeakMap<QueryCache, Map<string, Seat>>()

/** The failures that an error boundary has had, so that the next render is a try again. */
const shown = /* @__PURE__ */ new WeakSet<State>()

function idOf({ query, input }: AnyEntry): string {
  return inputKey([query.name, input])
}

function seatFor(cache: QueryCache, entry: AnyEntry): Seat {
  const room = rooms.get(cache) ?? new Map<string, Seat>()
  const id = idOf(entry)
  const seat = room.get(id) ?? new Seat(cache, entry, () => room.delete(id))
  rooms.set(cache, room.set(id, seat))
  return seat
}

/** What a render throws when its entry has no data: a promise to wait for, or the failure's error. */
export function reasonToSuspend(cache: QueryCache, entry: AnyEntry): unknown {
  if (cache.server) {
    const state = cache.get(entry)
    return state.status === 'failure' ? state.error : cache.load(entry)
  }
  const seat = seatFor(cache, entry)
  if (seat.answer) return seat.answer
  const state = cache.get(entry)
  if (state.status !== 'failure' || (shown.has(state) && seat.retries++ < RETRIES)) {
    return afterRender(() => cache.load(entry))
  }
  // React renders once more at once before it believes an error, so only a later render is a new try.
  void afterRender(() => shown.add(state))
  return state.error
}

/** Ends the watch for suspended renders, as a component now watches the entry itself. */
export function leaveSeat(cache: QueryCache, entry: AnyEntry): void {
  const seat = rooms.get(cache)?.get(idOf(entry))
  if (!seat?.answer) seat?.leave()
}
