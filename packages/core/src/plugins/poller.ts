import { checkAmount } from '../checks/check-amount.js'
import { guard } from '../checks/guard.js'
import { isHidden, onEvent } from '../platform/page.js'
import { after } from '../platform/timer.js'
import type { Port } from '../run/hooks.js'
import type { AnyState } from '../state/infer.js'
import { isAnswered, isRunning } from '../state/running.js'

/** The time between polls, or a function of the state at rest that gives it. */
export type Interval = number | undefined | ((state: AnyState) => number | undefined)

function toMilliseconds(interval: Interval, state: AnyState): number {
  const chosen = typeof interval === 'function' ? interval(state) : interval
  return checkAmount('the poll time', chosen ?? Infinity)
}

/** The one timer of a resource or an entry, however many poll it. The shortest interval wins. */
export class Poller {
  readonly #port: Port
  /** How many watchers asked for each interval. */
  readonly #intervals = new Map<Interval, number>()
  /** The state that the timer was set for. */
  #state: AnyState | undefined
  /** When a load last ended. A cancelled one leaves no answer to count from. */
  #restedAt = 0
  #stopTimer: (() => void) | undefined

  constructor(port: Port) {
    this.#port = port
  }

  /** Counts one more or one fewer watcher with this interval. Its owner's next update sets the timer. */
  count(interval: Interval, change: 1 | -1): void {
    const before = this.#intervals.get(interval) ?? 0
    const now = before + change
    if (now) this.#intervals.set(interval, now)
    else this.#intervals.delete(interval)
    if (!before || !now) this.#state = undefined
    if (!this.#intervals.size) this.#stopTimer?.()
  }

  update(): void {
    const state = this.#port.state()
    // The clock runs on under an edit, and the owner holds back a poll that falls due.
    if (state === this.#state || state.status === 'optimistic') return
    if (this.#state && isRunning(this.#state)) this.#restedAt = Date.now()
    this.#state = state
    this.#stopTimer?.()
    if (!isAnswered(state)) return

    let shortest = Infinity
    for (const interval of this.#intervals.keys()) {
      shortest = Math.min(shortest, guard(() => toMilliseconds(interval, state)) ?? Infinity)
    }
    // A function may have called back in.
    if (state === this.#state) this.#countFromLastAnswer(shortest)
  }

  #countFromLastAnswer(ms: number): void {
    const answeredAt = this.#port.answeredAt()
    const age = Math.max(0, Date.now() - Math.max(answeredAt, this.#restedAt))
    const poll = (): void => {
      this.#stopTimer?.()
      if (isHidden()) this.#stopTimer = onEvent('document', 'visibilitychange', poll)
      // An answer that equals the last brings no new state, and neither does the end of a stream.
      else if (this.#port.answeredAt() !== answeredAt) this.#countFromLastAnswer(ms)
      else if (this.#port.isLoading()) this.#stopTimer = after(ms, poll)
      else this.#port.revalidate('poll')
    }
    this.#stopTimer = after(Math.max(0, ms - age), poll)
  }
}
