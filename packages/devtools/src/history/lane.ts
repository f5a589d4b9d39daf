import type { LoadCause } from '@tidemark/core'
import type { State, Status } from '../inspected.js'
import { preview } from '../values/preview.js'

/** A stretch of time under one status, which lasts until the next begins. It holds only text. */
export interface Span {
  /** In epoch ms. */
  readonly start: number
  readonly status: Status
  readonly attempt: number | undefined
  /** Why it was loading or refreshing. */
  readonly cause: LoadCause | undefined
  readonly error: string | undefined
}

/** The spans of one entry, resource or task, oldest first. */
export type Lane = readonly Span[]

/** How many spans a lane keeps. */
export const SPANS_KEPT = 50

/** The lane after this state. New data or progress under the same status adds no span. */
export function extend(lane: Lane, state: State, start: number, dueTo?: LoadCause): Lane {
  const { status, attempt } = state
  const cause = status === 'loading' || status === 'refreshing' ? dueTo : undefined
  const last = lane.at(-1)
  if (last?.status === status && last.attempt === attempt && last.cause === cause) return lane

  const error = status === 'failure' ? preview(state.error) : undefined
  return [...lane.slice(1 - SPANS_KEPT), { start, status, attempt, cause, error }]
}
