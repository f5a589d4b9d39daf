import { guard } from '../checks/guard.js'
import { demand } from '../checks/demand.js'
import type { InputSource } from './input-source.js'

type Subscription = ReturnType<InputSource<unknown>['subscribe']>

function unsubscribe(subscription: Subscription | undefined): void {
  if (typeof subscription === 'function') subscription()
  else subscription?.unsubscribe()
}

/** Reads and follows an option such as `input`. What the source throws is reported as uncaught. */
export class InputFeed {
  readonly #source: InputSource<unknown>
  #subscription: Subscription | undefined

  constructor(option: string, source: InputSource<unknown>) {
    demand(typeof source?.subscribe === 'function', `${option} to have a subscribe method`, source)
    this.#source = source
  }

  /**
   * The source's present value, or `last` if it tells none. A store tells each new subscriber even
   * while its framework batches the news. An Observable that we follow is not asked again: it
   * announces at once, and a cold one would start over.
   */
  read(last: unknown): unknown {
    const followsObservable = typeof this.#subscription === 'object'
    let value = last
    if (!followsObservable)
      guard(
        unsubscribe,
        this.#subscribe((told) => (value = told)),
      )
    return value
  }

  /** Tells `hear` of each later value, and returns the present one, as `read` does. */
  follow(last: unknown, hear: (value: unknown) => void): unknown {
    // Of the values that arrive during `subscribe`, only the last is the present one.
    let present = last
    this.#subscription = this.#subscribe((value) => {
      if (this.#subscription) hear(value)
      else present = value
    })
    return present
  }

  stop(): void {
    const subscription = this.#subscription
    this.#subscription = undefined
    guard(unsubscribe, subscription)
  }

  #subscribe(hear: (value: unknown) => void): Subscription | undefined {
    return guard(() => this.#source.subscribe(hear) ?? ((): void => {}))
  }
}
