import { isBusy } from './ask.js'
import type { AnyState, DataOf, Derived, ErrorOf } from './infer.js'
import { join } from './join.js'
import { partition } from './list.js'
import { success } from './make.js'
import { mapError } from './transform.js'

/** A tuple, an array or a record of states. Naming `T`'s own keys lets an interface in too. */
type States<T> = readonly AnyState[] | [] | (object & Record<keyof T, AnyState>)

type PartOf<T> = T extends readonly unknown[] ? T[number] : T[keyof T]

/**
 * Joins a tuple, an array or a record of states into one state of their data.
 *
 * The status is the highest of `failure > loading > notAsked > optimistic > refreshing > success`,
 * and the error is that of the leftmost part with that status. There is data when every part has
 * some, so a failed refresh of one part still leaves something to show.
 *
 * @example
 * combine({ user: success('Ada'), unread: refreshing(3) }) // refreshing({ user: 'Ada', unread: 3 })
 */
export function combine<T extends States<T>>(
  states: T,
): Derived<PartOf<T>, { -readonly [K in keyof T]: DataOf<T[K]> }, ErrorOf<PartOf<T>>>
export function combine(states: object): AnyState {
  const isList = Array.isArray(states)
  const parts: AnyState[] = isList ? states : Object.values(states)
  let joined: AnyState | undefined
  const values = parts.map((part) => {
    // A success changes nothing in a join.
    if (part?.status !== 'success') joined = join(joined ?? success(), part)
    return part.data
  })
  // Unlike an assignment, `fromEntries` keeps `__proto__` as a key.
  const whole = success(
    isList ? values : Object.fromEntries(Object.keys(states).map((key, at) => [key, values[at]])),
  )
  if (!joined) return whole
  const result = join(joined, whole)
  // A part that is not asked drops the mark on the way, though a later one may be loading.
  const slow = isBusy(result) && parts.some((part) => part.slow)
  return slow ? ({ ...result, slow } as AnyState) : result
}

/**
 * `combine`, with `error` as an array: on a failure, the error of every failed part, in order; on a
 * busy state, its one error. It suits a form that shows all its faults at once.
 */
export function combineAll<T extends States<T>>(
  states: T,
): Derived<PartOf<T>, { -readonly [K in keyof T]: DataOf<T[K]> }, ErrorOf<PartOf<T>>[]>
export function combineAll(states: object): AnyState {
  const joined = combine(states as AnyState[])
  return mapError(joined, (error) =>
    joined.status === 'failure' ? partition<AnyState>(Object.values(states)).errors : [error],
  )
}
