/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks'
import type { History } from '../history/history.js'
import type { Lane } from '../history/lane.js'
import { traces } from '../history/traces.js'
import type { Inspector, Status } from '../inspected.js'
import { search, subjectsOf, type Subject } from '../rows/subjects.js'
import { Details } from './details.js'
import { Filter } from './filter.js'
import { SubjectList } from './subject-list.js'

interface Props {
  readonly inspector: Inspector
  readonly history: History
  readonly now: number
}

/** The filter, the list with its timeline, and the details of what is chosen there. */
export function EntriesPage({ inspector, history, now }: Props): VNode {
  const [text, setText] = useState('')
  const [status, setStatus] = useState<Status>()
  const [chosenId, setChosenId] = useState<string>()

  // Entries turn stale and expire with no news, so they are also read again each second.
  const all = useMemo(
    () => subjectsOf(inspector.entries(), traces.byName),
    [history.version, traces.version, Math.floor(now / 1_000)],
  )
  const found = useMemo(() => search(all, text), [all, text])
  const shown = useMemo(
    () => (status ? found.filter((subject) => subject.status === status) : found),
    [found, status],
  )
  const chosen = useMemo(() => all.find((subject) => subject.id === chosenId), [all, chosenId])
  const laneOf = ({ entry, trace }: Subject): Lane => (entry ? history.laneOf(entry) : trace.lane)

  // Details that go while they have the focus would drop it on the page, far from the panel.
  const split = useRef<HTMLDivElement>(null)
  const hadFocus = split.current?.querySelector('.details:focus-within')
  useLayoutEffect(() => {
    if (hadFocus && !chosen) split.current!.querySelector<HTMLElement>('[role=tree]')!.focus()
  })

  return (
    <>
      <Filter text={text} onText={setText} status={status} onStatus={setStatus} found={found} />
      <div class="split" ref={split}>
        <div class="list">
          <SubjectList
            subjects={shown}
            laneOf={laneOf}
            chosen={chosenId}
            onChoose={setChosenId}
            now={now}
          />
          {shown.length === 0 && (
            <p class="empty">
              {all.length ? 'Nothing matches the filter.' : 'The cache is empty.'}
            </p>
          )}
        </div>
        {chosen && (
          <Details
            subject={chosen}
            lane={laneOf(chosen)}
            inspector={inspector}
            now={now}
            onClose={() => setChosenId(undefined)}
          />
        )}
      </div>
    </>
  )
}
