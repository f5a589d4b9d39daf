import * as Effect from 'effect/Effect'
import { format } from 'effect/Formatter'

/** The error for an argument that is not what it should be. */
export function wrongKind(expected: string, got: unknown): TypeError {
  return new TypeError(`Expected ${expected}, but got ${describe(got)}`)
}

/** Throws unless the value is an effect. */
export function checkEffect(value: unknown): void {
  if (!Effect.isEffect(value)) throw wrongKind('an effect', value)
}

function describe(value: unknown): string {
  if (Effect.isEffect(value)) return 'an effect'
  return value instanceof Promise ? 'a promise' : format(value)
}
