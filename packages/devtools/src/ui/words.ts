import type { LoadCause } from '@tidemark/core'
import type { Span } from '../history/lane.js'

const CAUSES: Record<LoadCause, string> = {
  watcher: 'a first watcher',
  stale: 'stale when watched',
  invalidation: 'an invalidation',
  write: 'a write',
  poll: 'a poll',
  focus: 'the window got focus',
  reconnect: 'the network came back',
  call: 'a call',
  clear: 'it was cleared',
}

/** Why a span began, as far as that is known. */
export function reason({ cause, attempt, error }: Span): string {
  return [cause && CAUSES[cause], attempt && `try ${attempt}`, error].filter(Boolean).join(', ')
}

/** A length of time in its largest whole unit. */
export function duration(ms: number): string {
  if (ms < 1_000) return `${Math.max(0, Math.round(ms))} ms`
  if (ms < 60_000) return `${Math.floor(ms / 1_000)} s`
  if (ms < 3_600_000) return `${Math.floor(ms / 60_000)} min`
  return `${Math.floor(ms / 3_600_000)} h`
}

/** How long ago something was. It changes once a second at most, and so can be read. */
export function age(then: number, now: number): string {
  return now - then < 1_000 ? '0 s' : duration(now - then)
}

/** The local time of day, to the second. */
export function timeOfDay(epochMs: number): string {
  return new Date(epochMs).toTimeString().slice(0, 8)
}
