import { toSnapshot, type Answer } from './answer.js'
import { openSnapshot } from './open.js'

/** Where a cache is stored: `localStorage`, or anything with these methods, synchronous or not. */
export interface CacheStorage {
  /** Gives the text that was set, its parsed value, `null` or `undefined`. */
  getItem(key: string): unknown
  setItem(key: string, text: string): unknown
  removeItem(key: string): unknown
}

function isPromise(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | undefined)?.then === 'function'
}

/**
 * Goes on from what `work` gives, or from its error. With a synchronous storage that is at once, since
 * a first render wants the data, and a page that is closing runs no later code.
 */
function andThen(
  work: () => unknown,
  recover: (error: unknown) => unknown,
  next?: (value: unknown) => unknown,
): unknown {
  try {
    const value = work()
    return isPromise(value) ? Promise.resolve(value).then(next).catch(recover) : next?.(value)
  } catch (thrown) {
    return recover(thrown)
  }
}

/** One key of a storage. It does one thing at a time, and reports every failure instead of throwing. */
export class Slot {
  /** The end of all that was asked of it, while any of that is under way. */
  busy: Promise<void> | undefined
  /** Whether the next save must get rid of the old text, even if the new one does not fit. */
  mustReplace = false
  #isSaveQueued = false

  constructor(
    readonly storage: CacheStorage,
    readonly key: string,
    readonly version: string | number | undefined,
    readonly report: (error: unknown) => void,
  ) {}

  /** Hands `take` the stored answers, if there are any of this version. */
  read(take: (answers: readonly Answer[]) => void): void {
    const open = (stored: unknown): void => {
      if (stored === null || stored === undefined) return
      const value: unknown = typeof stored === 'string' ? JSON.parse(stored) : stored
      const opened = openSnapshot(value)
      if (opened.status === 'failure') throw opened.error
      if ((value as { version?: unknown }).version === this.version) take(opened.data.answers)
    }
    this.#inTurn(() => andThen(() => this.storage.getItem(this.key), this.report, open))
  }

  /** Stores the answers as they are when its turn comes. */
  save(list: () => readonly Answer[]): void {
    if (this.#isSaveQueued) return
    this.#isSaveQueued = true
    this.#inTurn(() => {
      this.#isSaveQueued = false
      const answers = list()
      const { mustReplace } = this
      this.mustReplace = false
      const remove = (): unknown => andThen(() => this.storage.removeItem(this.key), this.report)
      const recover = (error: unknown): unknown => {
        this.report(error)
        return mustReplace && remove()
      }
      if (!answers.length) return remove()
      return andThen(() => this.storage.setItem(this.key, this.#toText(answers)), recover)
    })
  }

  /** Data that JSON cannot hold is reported, and keeps no other entry from being stored. */
  #toText(answers: readonly Answer[]): string {
    const stringify = (some: readonly Answer[]): string =>
      JSON.stringify({ ...toSnapshot(some), version: this.version })
    try {
      return stringify(answers)
    } catch {
      return stringify(
        answers.filter((one) => andThen(() => stringify([one]), this.report, Boolean)),
      )
    }
  }

  #inTurn(work: () => unknown): void {
    const done = this.busy ? this.busy.then(work) : work()
    if (!isPromise(done)) return
    const busy: Promise<void> = Promise.resolve(done).then(() => {
      if (this.busy === busy) this.busy = undefined
    })
    this.busy = busy
  }
}
