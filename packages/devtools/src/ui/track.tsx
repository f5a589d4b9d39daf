/** @jsxImportSource preact */
import type { VNode } from 'preact'
import type { Lane } from '../history/lane.js'
import { duration, reason } from './words.js'

/** How far back the timeline reaches, in ms. */
export const WINDOW = 20_000

/** A lane as a picture, with the present at its right edge. */
export function Track({ lane, now }: { readonly lane: Lane; readonly now: number }): VNode {
  const share = (ms: number): string => `${((100 * ms) / WINDOW).toFixed(2)}%`
  return (
    <span class="track" aria-hidden="true">
      {lane.map((span, index) => {
        const next = lane[index + 1]
        const end = next?.start ?? now
        if (end < now - WINDOW) return null
        const words = [span.status, next && duration(end - span.start), reason(span)]
        return (
          <i
            data-status={span.status}
            title={words.filter(Boolean).join(' · ')}
            style={{ right: share(now - end), width: share(Math.min(end - span.start, WINDOW)) }}
          >
            {span.attempt}
          </i>
        )
      })}
    </span>
  )
}
