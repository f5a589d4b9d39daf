/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useMemo } from 'preact/hooks'
import type { History } from '../history/history.js'
import type { Stage, WriteRecord } from '../history/writes.js'
import type { Status } from '../inspected.js'
import { duration, timeOfDay } from './words.js'

const STAGES: Record<Stage, { readonly colour: Status; readonly meaning: string }> = {
  waiting: { colour: 'notAsked', meaning: 'Its edits show, and it has not left yet' },
  sending: { colour: 'optimistic', meaning: 'Its edits show, and the reply is not in yet' },
  saved: { colour: 'success', meaning: 'The server took it' },
  refused: { colour: 'failure', meaning: 'The server refused it, so its edits were taken back' },
  unsure: {
    colour: 'loading',
    meaning: 'It failed but may have arrived, so its targets load again',
  },
  unsent: { colour: 'failure', meaning: 'It failed before it left' },
}

const SHOWN = 100

/** The writes, newest first. */
export function WritesPage({ history }: { readonly history: History }): VNode {
  // While it stays the same element, Preact skips it on each tick of the clock.
  return useMemo(() => <WriteTable writes={history.writes.list()} />, [history.version])
}

function WriteTable({ writes }: { readonly writes: readonly WriteRecord[] }): VNode {
  if (writes.length === 0) return <p class="empty">No writes yet.</p>
  // In a long queue, the one that holds up the rest is the oldest.
  const head = writes
    .slice(SHOWN)
    .filter(({ stage }) => stage === 'sending')
    .slice(-SHOWN)
  const shown = [...writes.slice(0, SHOWN), ...head]
  return (
    <div class="writes" role="group" aria-label="Writes, newest first" tabIndex={0}>
      <table>
        <thead class="heading">
          <tr>
            <th>Write</th>
            <th>Stage</th>
            <th>Touches</th>
            <th>Order</th>
            <th>Reply or error</th>
            <th class="number">Took</th>
          </tr>
        </thead>
        <tbody>
          {shown.map((write) => (
            <Row key={write.id} write={write} />
          ))}
        </tbody>
      </table>
      {writes.length > shown.length && (
        <p class="empty">And {writes.length - shown.length} more.</p>
      )}
    </div>
  )
}

function Row({ write }: { readonly write: WriteRecord }): VNode {
  const { id, stage, start, end, touches, waitsFor, result } = write
  const { colour, meaning } = STAGES[stage]
  const verb = stage === 'waiting' ? 'waits for' : 'waited for'
  return (
    <tr>
      <td>
        <b>#{id}</b> <time>{timeOfDay(start)}</time>
      </td>
      <td>
        <span class="status" data-status={colour} title={meaning}>
          {stage}
        </span>
      </td>
      <td class="wide">
        {touches.map((target) => (
          <code class="target">{target}</code>
        ))}
      </td>
      <td>{waitsFor.length > 0 && `${verb} ${waitsFor.join(', ')}`}</td>
      <td class="wide">{result && <code>{result}</code>}</td>
      <td class="number">{end !== undefined && <small>{duration(end - start)}</small>}</td>
    </tr>
  )
}
