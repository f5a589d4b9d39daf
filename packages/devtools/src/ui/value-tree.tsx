/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { State } from '../inspected.js'
import { PAGE, valueRows, type Opened, type ValueRow } from '../rows/value-rows.js'
import { Tree } from './tree.js'

interface Props {
  readonly input: unknown
  readonly state: State
}

const PARTS = ['error', 'progress', 'placeholder', 'meta', 'data'] as const

/** An input and the parts of a state, to be opened level by level. */
export function ValueTree({ input, state }: Props): VNode {
  const [opened, setOpened] = useState<Opened>(new Map([['data', PAGE]]))
  const [chosen, setChosen] = useState<string>()

  const rows = useMemo(() => {
    const parts = PARTS.filter((name) => name in state)
    const roots = parts.map((name) => ({ name, read: () => state[name] }))
    const inputs = input === undefined ? [] : [{ name: 'input', read: () => input }]
    return valueRows([...inputs, ...roots], opened)
  }, [input, state, opened])

  function toggle({ id, level, expanded, moreOf }: ValueRow): void {
    if (moreOf === undefined) {
      if (expanded !== undefined) setOpened(new Map(opened).set(id, expanded ? 0 : PAGE))
      return
    }
    setOpened(new Map(opened).set(moreOf, opened.get(moreOf)! + PAGE))
    // The row that was chosen is about to move out of sight, or to go.
    const above = rows.slice(
      0,
      rows.findIndex((row) => row.id === id),
    )
    setChosen(above.filter((row) => row.level === level).at(-1)?.id)
  }

  if (rows.length === 0) return <p class="empty">No data yet.</p>
  return (
    <Tree label="Data" rows={rows} chosen={chosen} onChoose={setChosen} onToggle={toggle}>
      {({ name, text, kind, moreOf }) => (
        <span class="field" title={text}>
          {name && <b>{name}: </b>}
          <span data-kind={moreOf === undefined ? kind : 'more'}>{text}</span>
        </span>
      )}
    </Tree>
  )
}
