/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { Status } from '../inspected.js'
import type { Subject } from '../rows/subjects.js'

interface Props {
  readonly text: string
  readonly onText: (text: string) => void
  readonly status: Status | undefined
  readonly onStatus: (status: Status | undefined) => void
  /** Those that match the text. */
  readonly found: readonly Subject[]
}

/** A search field, and a button for each status, which together are the timeline's legend too. */
export function Filter({ text, onText, status, onStatus, found }: Props): VNode {
  const counts = useMemo(() => countByStatus(found), [found])
  return (
    <div class="filter">
      <input
        type="search"
        aria-label="Filter"
        placeholder="Filter by name, input, fresh, stale…"
        value={text}
        onInput={(event) => onText(event.currentTarget.value)}
      />
      <div role="group" aria-label="Only this status">
        {(Object.keys(counts) as Status[]).map((one) => (
          <button
            class="status"
            data-status={one}
            title={one}
            aria-pressed={one === status}
            onClick={() => onStatus(one === status ? undefined : one)}
          >
            <span>{one}</span> <small>{counts[one].toLocaleString('en')}</small>
          </button>
        ))}
      </div>
    </div>
  )
}

function countByStatus(subjects: readonly Subject[]): Record<Status, number> {
  const counts = { notAsked: 0, loading: 0, success: 0, failure: 0, refreshing: 0, optimistic: 0 }
  for (const { status } of subjects) counts[status]++
  return counts
}
