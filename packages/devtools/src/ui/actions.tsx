/** @jsxImportSource preact */
import { failure, loading } from '@tidemark/core'
import type { VNode } from 'preact'
import type { Entry, Inspector, State } from '../inspected.js'

interface Props {
  readonly entry: Entry
  readonly inspector: Inspector
}

/** What can be done to an entry. */
export function Actions({ entry, inspector }: Props): VNode {
  const holdButton = (label: string, state: State): VNode => {
    const isHeld = entry.held && entry.state.status === state.status
    return (
      <button
        aria-pressed={isHeld}
        onClick={() => inspector.hold(entry, isHeld ? undefined : state)}
      >
        {label}
      </button>
    )
  }

  return (
    <div class="actions" role="group" aria-label="Actions">
      <button onClick={() => void inspector.refresh(entry)}>Refresh</button>
      <button onClick={() => void inspector.invalidate(entry)}>Invalidate</button>
      <button onClick={() => inspector.clear(entry)}>Clear</button>
      {holdButton('Hold loading', loading())}
      {holdButton('Hold failure', failure(new Error('Held in a failure by the devtools')))}
    </div>
  )
}
