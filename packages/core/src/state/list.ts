import { hasData, isFailure } from './ask.js'
import type { AnyState, DataOf, ErrorOf, WithStatus } from './infer.js'

/** Whether any of the states is a failure. */
export function anyFailed(states: readonly AnyState[]): boolean {
  return states.some(isFailure)
}

/** The leftmost failure itself, or `undefined` if there is none. */
export function firstFailure<S extends AnyState>(
  states: readonly S[],
): WithStatus<S, 'failure'> | undefined {
  return states.find(isFailure)
}

/**
 * The data of the states that have some, and the errors of the failures, each in order. A failure
 * that has kept its data adds to both.
 */
export function partition<S extends AnyState>(
  states: readonly S[],
): { data: DataOf<S>[]; errors: ErrorOf<S>[] }
export function partition(states: readonly AnyState[]): { data: unknown[]; errors: unknown[] } {
  return {
    data: states.filter(hasData).map((state) => state.data),
    errors: states.filter(isFailure).map((state) => state.error),
  }
}
