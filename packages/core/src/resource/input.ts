import { notAsked } from '../state/make.js'
import { Phase, type Engine, type Subscription } from './engine.js'
import type { State } from '../run/job.js'
import { guard } from '../run/guard.js'
import { endLoad } from './load-request.js'

/** Compares inputs. The user's `sameInput` never sees `undefined`, and if it throws they differ. */
export function same({ settings }: Engine, a: unknown, b: unknown): boolean | undefined {
  const compare = (a !== undefined && b !== undefined && settings.sameInput) || Object.is
  return guard(() => compare(a, b))
}

/** Ends a subscription to `input`, of either kind. */
export function unsubscribe(subscription: Subscription): void {
  if (typeof subscription === 'function') subscription()
  else subscription?.unsubscribe()
}

/** Leaves the current input, with its load and its edits, for the state `confirmed`. */
export function forget(engine: Engine, confirmed: State = notAsked()): void {
  endLoad(engine)
  engine.confirmed = confirmed
  engine.current = engine.hasInput = engine.edits = engine.unsure = undefined
}

/** Makes `input` current. If it is a new one, a load is due unless the resource is manual. */
export function switchTo(engine: Engine, input: unknown): void {
  if (!same(engine, input, engine.current)) {
    const { confirmed, settings } = engine
    engine.changed = engine.hasInput
    forget(engine)
    if (!settings.manual) engine.phase = Phase.Due
    if (settings.keepPrevious && 'data' in confirmed) {
      engine.confirmed = { status: 'refreshing', data: confirmed.data, placeholder: true }
    }
  }
  engine.current = input
  engine.hasInput = true
}

/** Takes a value from the `input` option. */
export function accept(engine: Engine, value: unknown): void {
  if (!same(engine, value, engine.seen)) {
    engine.seen = value
    if (value === undefined) forget(engine)
    else switchTo(engine, value)
  }
}

/**
 * The present value of the `input` option, which a store tells each new subscriber even while its
 * framework batches the news. An Observable that we follow is not asked again: it announces at once,
 * and a cold one would start over.
 */
export function readInput({ settings, seen, following }: Engine): unknown {
  if (typeof following !== 'object') {
    unsubscribe(settings.input?.subscribe((value) => (seen = value)))
  }
  return seen
}

/** Takes in a change of `input` that has not been announced yet. */
export function catchUp(engine: Engine): void {
  const value = readInput(engine)
  if (!Object.is(value, engine.seen)) accept(engine, value)
}

/** Falls back on the `input` option where there is no current input, as after a reset. */
export function recall(engine: Engine): void {
  if (!engine.hasInput) {
    engine.current = engine.seen
    engine.hasInput = engine.inputless || engine.seen !== undefined
  }
}
