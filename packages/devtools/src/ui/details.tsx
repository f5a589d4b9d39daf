/** @jsxImportSource preact */
import type { VNode } from 'preact'
import type { Lane } from '../history/lane.js'
import type { Entry, Inspector } from '../inspected.js'
import { freshness, inputLabel, type Subject } from '../rows/subjects.js'
import { clip } from '../values/preview.js'
import { Actions } from './actions.js'
import { CloseButton } from './icons.js'
import { ValueTree } from './value-tree.js'
import { age, duration, reason, timeOfDay } from './words.js'

interface Props {
  readonly subject: Subject
  readonly lane: Lane
  readonly inspector: Inspector
  readonly now: number
  readonly onClose: () => void
}

/** All about the chosen entry, resource or task. */
export function Details({ subject, lane, inspector, now, onClose }: Props): VNode {
  const { entry, trace } = subject
  const state = entry ? entry.state : trace.state.deref()
  const mark = freshness(subject)
  return (
    <section class="details" aria-label="Details">
      <header>
        <h3 class="label">
          <b>{clip(subject.name)}</b> <code>{inputLabel(subject)}</code>
        </h3>
        {mark && <em data-mark={mark}>{mark}</em>}
        <CloseButton label="Close the details" onClick={onClose} />
      </header>
      {entry && <p class="facts">{facts(entry, now)}</p>}
      {entry && <Actions entry={entry} inspector={inspector} />}
      <div class="panes">
        <Transitions lane={lane} />
        {state ? (
          <ValueTree key={subject.id} input={entry?.input} state={state} />
        ) : (
          <p class="empty">This resource or task is gone.</p>
        )}
      </div>
    </section>
  )
}

function freshPeriod(freshFor: number | undefined): string {
  if (freshFor === undefined) return 'restored, and not asked for yet'
  return freshFor === Infinity ? 'fresh for good' : `fresh for ${duration(freshFor)}`
}

function facts({ answeredAt, freshFor, watchers }: Entry, now: number): string {
  return [
    answeredAt === undefined ? 'No answer yet' : `Answered ${age(answeredAt, now)} ago`,
    freshPeriod(freshFor),
    watchers === 1 ? '1 watcher' : `${watchers} watchers`,
  ].join(' · ')
}

function Transitions({ lane }: { readonly lane: Lane }): VNode {
  const items = lane.map((span, index) => {
    const next = lane[index + 1]
    return (
      <li>
        <time>{timeOfDay(span.start)}</time>
        <span class="status" data-status={span.status}>
          {span.status}
        </span>
        <span class="reason">{reason(span)}</span>
        <small>{next && duration(next.start - span.start)}</small>
      </li>
    )
  })
  return (
    <ol class="transitions" aria-label="Transitions, newest first" tabIndex={0}>
      {items.reverse()}
    </ol>
  )
}
