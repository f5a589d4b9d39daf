/** @jsxImportSource preact */
import type { ComponentChildren, VNode } from 'preact'
import { useId, useLayoutEffect, useRef, useState } from 'preact/hooks'
import type { TreeRow } from '../rows/tree-row.js'
import { ROW_HEIGHT } from '../styles/theme.js'
import { stepFor } from './tree-keys.js'

interface Props<Row> {
  readonly label: string
  readonly rows: readonly Row[]
  /** The id of the chosen row. */
  readonly chosen: string | undefined
  readonly onChoose: (id: string) => void
  /** For a click, Enter and Space, and the arrow that would open or close it. */
  readonly onToggle: (row: Row) => void
  readonly children: (row: Row) => ComponentChildren
}

const SPARE_ROWS = 4

/** A tree that is one stop for Tab, works by the arrow keys, and draws only the rows in sight. */
export function Tree<Row extends TreeRow>(props: Props<Row>): VNode {
  const { label, rows, chosen, onChoose, onToggle, children } = props
  const chosenId = useId()
  const box = useRef<HTMLDivElement>(null)
  const [top, setTop] = useState(0)
  const [height, setHeight] = useState(0)

  useLayoutEffect(() => {
    const observer = new ResizeObserver(([box]) => setHeight(box!.contentRect.height))
    observer.observe(box.current!)
    return () => observer.disconnect()
  }, [])

  const inSight = Math.ceil(height / ROW_HEIGHT) + 2 * SPARE_ROWS
  const first = Math.max(
    0,
    Math.min(Math.floor(top / ROW_HEIGHT) - SPARE_ROWS, rows.length - inSight),
  )
  const drawn = rows.slice(first, first + inSight)

  function onKeyDown(event: KeyboardEvent): void {
    if (event.altKey || event.ctrlKey || event.metaKey) return
    const at = rows.findIndex((row) => row.id === chosen)
    const step = stepFor(event.key, rows, at, Math.max(1, Math.floor(height / ROW_HEIGHT)))
    if (step === undefined) return
    event.preventDefault()
    if (step === 'toggle') return onToggle(rows[at]!)

    const element = box.current!
    const least = (step + 1) * ROW_HEIGHT - element.clientHeight
    element.scrollTop = Math.min(step * ROW_HEIGHT, Math.max(least, element.scrollTop))
    setTop(element.scrollTop)
    onChoose(rows[step]!.id)
  }

  return (
    <div
      ref={box}
      class="tree"
      role="tree"
      tabIndex={0}
      aria-label={label}
      aria-activedescendant={drawn.some((row) => row.id === chosen) ? chosenId : undefined}
      onKeyDown={onKeyDown}
      onScroll={(event) => setTop(event.currentTarget.scrollTop)}
    >
      <div
        style={{ height: `${rows.length * ROW_HEIGHT}px`, paddingTop: `${first * ROW_HEIGHT}px` }}
      >
        {drawn.map((row) => (
          <div
            key={row.id}
            id={row.id === chosen ? chosenId : undefined}
            role="treeitem"
            aria-level={row.level}
            aria-expanded={row.expanded}
            aria-selected={row.id === chosen}
            style={{ '--level': row.level }}
            onClick={() => {
              onChoose(row.id)
              onToggle(row)
            }}
          >
            {children(row)}
          </div>
        ))}
      </div>
    </div>
  )
}
