import { defer, type Deferred } from '../../platform/promises.js'
import type { AnyState } from '../../state/infer.js'

/** The calls that wait for an entry's next answer on the same terms. */
interface Waiter extends Deferred<AnyState> {
  /** Whether they asked for the load. Those that only invalidated do not keep it going. */
  readonly insists: boolean
  /** A load that is too old to answer them. */
  readonly skips: object | undefined
}

/** The promises of one entry that have no outcome yet. */
export class Waiters {
  #waiting: Waiter[] = []

  get insist(): boolean {
    return this.#waiting.some((waiter) => waiter.insists)
  }

  add(insists: boolean, skips: object | undefined): Promise<AnyState> {
    let waiter = this.#waiting.find((one) => one.insists === insists && one.skips === skips)
    if (!waiter) this.#waiting.push((waiter = { ...defer<AnyState>(), insists, skips }))
    return waiter.promise
  }

  /** Gives the outcome to those that pass the test. */
  answer(outcome: AnyState, test: (waiter: Waiter) => boolean): void {
    this.#waiting = this.#waiting.filter((waiter) => {
      const answered = test(waiter)
      if (answered) waiter.resolve(outcome)
      return !answered
    })
  }

  get isEmpty(): boolean {
    return this.#waiting.length === 0
  }
}
