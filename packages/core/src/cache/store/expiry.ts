import { Ring } from '../../listeners/ring.js'
import { A_DAY } from '../../platform/timer.js'
import type { Entry } from '../entries/entry.js'

/**
 * The entries that are not in use, in the order in which they expire, so that no timer is needed.
 * Those with one `keepFor` expire in the order they came to rest, and share a ring.
 */
export class Expiry {
  readonly #rings = new Map<number, Ring<Entry>>()

  /** Starts or stops an entry's clock, as it is in use or not. */
  update(entry: Entry): void {
    if (entry.isWatched || entry.isAsked || entry.edits) return this.stop(entry)
    // A restored entry waits a day for something to name it.
    const keepFor = entry.recipe?.keepFor ?? A_DAY
    if (entry.expiresAt < Infinity || keepFor === Infinity) return
    entry.expiresAt = Date.now() + keepFor
    let ring = this.#rings.get(keepFor)
    if (!ring) this.#rings.set(keepFor, (ring = new Ring()))
    ring.add(entry)
  }

  stop(entry: Entry): void {
    if (entry.expiresAt === Infinity) return
    entry.expiresAt = Infinity
    entry.unlink()
    // Its old neighbours must not stay in memory through it.
    entry.before = entry.after = entry
  }

  /** Hands each entry whose time is up to `remove`, which must `stop` it. */
  sweep(remove: (entry: Entry) => void): void {
    if (!this.#rings.size) return
    const now = Date.now()
    for (const ring of this.#rings.values()) {
      while (ring.first && ring.first.expiresAt <= now) remove(ring.first)
    }
  }
}
