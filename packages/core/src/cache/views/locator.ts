import { demand } from '../../checks/demand.js'
import { InputFeed } from '../../input/input-feed.js'
import { DEFINITION } from '../../run/loader.js'
import { toFailure } from '../../run/to-failure.js'
import type { AnyState } from '../../state/infer.js'
import { inWords } from '../../state/to-error.js'
import { inputKey } from '../../values/input-key.js'
import { addressOf, isAddress, toAddress, type Address, type Target } from '../keys/target.js'
import type { PeekOptions, ViewOptions } from '../view-types.js'

/** Where a view stands: at an entry, or at an input that was refused, under a key that no entry has. */
export type Place =
  | (Address & { readonly refusal?: undefined })
  | { readonly key: string; readonly refusal: AnyState }

/** The address of a place that is an entry's. */
export function addressAt(place: Place | undefined): Address | undefined {
  return place?.refusal ? undefined : place
}

/** Turns a view's options `input` and `enabled` into its place. */
export class Locator {
  readonly #target: Target
  readonly #input: InputFeed | undefined
  readonly #enabled: InputFeed | undefined
  /** The values last seen from those. */
  #value: unknown
  #isEnabled: unknown
  /** The place last given, which is given again for an equal input. */
  #last: Place | undefined

  constructor(target: Target, { input, enabled }: ViewOptions<unknown, unknown, unknown>) {
    demand(!target.test, 'a query or one entry to view', 'a where()')
    demand(input === undefined || !isAddress(target), 'no `input` beside at()', input)
    this.#target = target
    this.#input = input === undefined ? undefined : new InputFeed('`input`', input)
    this.#enabled = enabled === undefined ? undefined : new InputFeed('`enabled`', enabled)
  }

  /** The place for the sources' present values, or for those that a `peek` supposes. */
  read(supposed: PeekOptions = {}): Place | undefined {
    return this.#place(
      'input' in supposed ? supposed.input : this.#readInput(),
      'enabled' in supposed ? supposed.enabled : this.#readEnabled(),
    )
  }

  /** Tells `hear` of each later place, and returns the present one. */
  follow(hear: (place: Place | undefined) => void): Place | undefined {
    // Both may change together and be announced apart, so each announcement reads the other.
    this.#value = this.#input?.follow(this.#value, (value) =>
      hear(this.#place((this.#value = value), this.#readEnabled())),
    )
    this.#isEnabled = this.#enabled?.follow(this.#isEnabled, (value) =>
      hear(this.#place(this.#readInput(), (this.#isEnabled = value))),
    )
    return this.#place(this.#value, this.#isEnabled)
  }

  stop(): void {
    this.#input?.stop()
    this.#enabled?.stop()
  }

  #readInput(): unknown {
    return (this.#value = this.#input?.read(this.#value))
  }

  #readEnabled(): unknown {
    return (this.#isEnabled = this.#enabled?.read(this.#isEnabled))
  }

  #place(input: unknown, enabled: unknown): Place | undefined {
    if (enabled === false) return undefined
    if (!this.#input) return (this.#last ??= toAddress(this.#target))
    if (input === undefined) return undefined
    const definition = this.#target[DEFINITION]
    try {
      const key = inputKey(input)
      if (key !== this.#last?.key) this.#last = addressOf(definition, input, key)
    } catch (thrown) {
      const key = `!${inWords(thrown)}`
      if (key !== this.#last?.key)
        this.#last = { key, refusal: toFailure(thrown, definition.catch) }
    }
    return this.#last
  }
}
