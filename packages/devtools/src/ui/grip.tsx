/** @jsxImportSource preact */
import type { VNode } from 'preact'

interface Props {
  readonly height: number
  readonly onResize: (height: number) => void
}

const LEAST = 160
const KEY_STEPS: Partial<Record<string, number>> = { ArrowUp: 40, ArrowDown: -40 }

/** The top edge of a docked panel, which a pointer or the arrow keys move. */
export function Grip({ height, onResize }: Props): VNode {
  const resize = (to: number): void => onResize(Math.max(LEAST, Math.min(innerHeight, to)))
  return (
    <div
      class="grip"
      role="separator"
      tabIndex={0}
      aria-label="Height of the devtools"
      aria-valuemin={LEAST}
      aria-valuemax={innerHeight}
      aria-valuenow={height}
      onPointerDown={(event) => event.currentTarget.setPointerCapture(event.pointerId)}
      onPointerMove={({ currentTarget, pointerId, clientY }) => {
        if (currentTarget.hasPointerCapture(pointerId)) resize(Math.round(innerHeight - clientY))
      }}
      onKeyDown={(event) => {
        const step = KEY_STEPS[event.key]
        if (step === undefined) return
        event.preventDefault()
        resize(height + step)
      }}
    />
  )
}
