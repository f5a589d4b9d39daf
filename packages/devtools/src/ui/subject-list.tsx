/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useMemo, useState } from 'preact/hooks'
import type { Lane } from '../history/lane.js'
import { subjectRows, type SubjectRow } from '../rows/subject-rows.js'
import { freshness, inputLabel, type Subject } from '../rows/subjects.js'
import { clip } from '../values/preview.js'
import { Track, WINDOW } from './track.js'
import { Tree } from './tree.js'
import { age, duration } from './words.js'

interface Props {
  readonly subjects: readonly Subject[]
  readonly laneOf: (subject: Subject) => Lane
  readonly chosen: string | undefined
  readonly onChoose: (id: string) => void
  readonly now: number
}

/** The entries by query, each beside its lane of the timeline. */
export function SubjectList({ subjects, laneOf, chosen, onChoose, now }: Props): VNode {
  const [collapsed, setCollapsed] = useState<ReadonlySet<string>>(new Set())
  const rows = useMemo(() => subjectRows(subjects, collapsed), [subjects, collapsed])

  function toggle({ id, expanded }: SubjectRow): void {
    if (expanded === undefined) return
    const others = [...collapsed].filter((other) => other !== id)
    setCollapsed(new Set(expanded ? [...others, id] : others))
  }

  return (
    <div class="subjects">
      <div class="columns heading" aria-hidden="true">
        <span>Query and input</span>
        <span>Status</span>
        <span class="number minor">Age</span>
        <span class="minor">Freshness</span>
        <span class="number minor">Watchers</span>
        <span class="axis">
          <span>{duration(WINDOW)} ago</span>
          <span>now</span>
        </span>
      </div>
      <Tree label="Entries" rows={rows} chosen={chosen} onChoose={onChoose} onToggle={toggle}>
        {(row) =>
          row.subject ? (
            <Line subject={row.subject} lane={laneOf(row.subject)} now={now} />
          ) : (
            <span class="label">
              <b>{clip(row.name)}</b> <small>{row.count.toLocaleString('en')} entries</small>
            </span>
          )
        }
      </Tree>
    </div>
  )
}

function Line({ subject, lane, now }: { subject: Subject; lane: Lane; now: number }): VNode {
  const { name, status, entry } = subject
  const input = inputLabel(subject)
  const mark = freshness(subject)
  return (
    <span class="columns">
      <span class="label" title={input}>
        <b>{clip(name)}</b> <code>{input}</code>
      </span>
      <span class="status" data-status={status}>
        {status}
      </span>
      <span class="number minor">
        {entry?.answeredAt !== undefined && age(entry.answeredAt, now)}
      </span>
      <span class="minor">{mark && <em data-mark={mark}>{mark}</em>}</span>
      <span class="number minor">
        {entry?.watchers}
        {entry && <span class="unseen"> watching</span>}
      </span>
      <Track lane={lane} now={now} />
    </span>
  )
}
