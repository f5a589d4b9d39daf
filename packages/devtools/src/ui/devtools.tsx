/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { History } from '../history/history.js'
import type { Inspector } from '../inspected.js'
import { Grip } from './grip.js'
import { Logo } from './icons.js'
import { Panel } from './panel.js'

interface Props {
  readonly inspector: Inspector
  readonly history: History
  readonly startsOpen: boolean
  /** It lies along the bottom of the window, rather than in a container. */
  readonly docked: boolean
}

/** The panel, or while that is closed a button that hears no news. */
export function Devtools({ inspector, history, startsOpen, docked }: Props): VNode {
  const [open, setOpen] = useState(startsOpen)
  const [height, setHeight] = useState(firstHeight)
  const frame = useRef<HTMLDivElement>(null)
  const toggled = useRef(false)

  // The button that was pressed is gone, so the focus needs a place. Mounting never takes it.
  useLayoutEffect(() => {
    if (toggled.current) frame.current!.querySelector('button')!.focus()
  }, [open])

  function toggle(): void {
    toggled.current = true
    setOpen(!open)
  }

  function onKeyDown(event: KeyboardEvent): void {
    // The page cannot see that a field in a shadow root has the focus, and would run its shortcuts.
    event.stopPropagation()
    const clearsFilter = event.target instanceof HTMLInputElement && event.target.value !== ''
    if (event.key === 'Escape' && !clearsFilter) toggle()
  }

  const size = docked && open ? { height: `${height}px` } : {}
  return (
    <div ref={frame} class={docked ? 'frame docked' : 'frame'} style={size}>
      {open ? (
        <section aria-label="Tidemark devtools" style={size} onKeyDown={onKeyDown}>
          <Panel inspector={inspector} history={history} onClose={toggle} />
          {docked && <Grip height={height} onResize={setHeight} />}
        </section>
      ) : (
        <button class="launcher" aria-label="Open the Tidemark devtools" onClick={toggle}>
          <Logo />
        </button>
      )}
    </div>
  )
}

/** A narrow window needs more, since the details go under the list there. */
function firstHeight(): number {
  return Math.round(innerWidth < 720 ? innerHeight * 0.7 : Math.min(340, innerHeight / 2))
}
