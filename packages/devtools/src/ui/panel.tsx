/** @jsxImportSource preact */
import type { VNode } from 'preact'
import { useState } from 'preact/hooks'
import type { History } from '../history/history.js'
import { traces } from '../history/traces.js'
import type { Inspector } from '../inspected.js'
import { EntriesPage } from './entries-page.js'
import { CloseButton, Logo } from './icons.js'
import { useClock } from './use-clock.js'
import { WritesPage } from './writes-page.js'

interface Props {
  readonly inspector: Inspector
  readonly history: History
  readonly onClose: () => void
}

/** The open panel: a bar, and one of two pages. */
export function Panel({ inspector, history, onClose }: Props): VNode {
  const [page, setPage] = useState<'entries' | 'writes'>('entries')
  const now = useClock(() => history.version + traces.version)
  const { openCount } = history.writes

  return (
    <div class="panel">
      <div class="bar">
        <h2>
          <Logo /> <span>Tidemark</span>
        </h2>
        <button class="tab" aria-pressed={page === 'entries'} onClick={() => setPage('entries')}>
          Entries
        </button>
        <button class="tab" aria-pressed={page === 'writes'} onClick={() => setPage('writes')}>
          Writes {openCount > 0 && <em data-mark="open">{openCount} open</em>}
        </button>
      </div>
      {/* Hidden rather than removed, so that the filter and the choice outlast a look at the writes. */}
      <div class="page" hidden={page !== 'entries'}>
        <EntriesPage inspector={inspector} history={history} now={now} />
      </div>
      {page === 'writes' && <WritesPage history={history} />}
      <CloseButton label="Close the devtools" onClick={onClose} />
    </div>
  )
}
