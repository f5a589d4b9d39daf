import { isBusy } from './ask.js'
import type { AnyState } from './infer.js'
import type { Progress } from './types.js'

/** From the lowest rank to the highest. */
export const statuses = ['success', 'refreshing', 'optimistic', 'notAsked', 'loading', 'failure']

function rank(state: AnyState): number {
  const index = statuses.indexOf(state?.status)
  if (index < 0) throw new TypeError(`Expected a state, got ${String(state as unknown as string)}`)
  return index
}

function sum(a: Progress | undefined, b: Progress | undefined): Progress | undefined {
  if (!a || !b) return a ?? b
  const loaded = a.loaded + b.loaded
  return a.total == null || b.total == null ? { loaded } : { loaded, total: a.total + b.total }
}

/**
 * The one rule behind `combine`, `flatMap` and `run`. It is associative, so any number of parts
 * fold through it from the left. Where both have data, the result holds that of `right`.
 */
export function join(left: AnyState, right: AnyState): AnyState {
  const lead = rank(right) > rank(left) ? right : left
  const progress = left.status === right.status ? sum(left.progress, right.progress) : lead.progress
  const joined: { -readonly [Field in keyof AnyState]: unknown } = { status: lead.status }
  if ('data' in left && 'data' in right) {
    joined.data = right.data
    if (left.placeholder || right.placeholder) joined.placeholder = true
  }
  if ('error' in lead) joined.error = lead.error
  if (progress) joined.progress = progress
  if (lead.attempt) joined.attempt = lead.attempt
  if ((left.slow || right.slow) && isBusy(lead)) joined.slow = true
  return joined as AnyState
}
