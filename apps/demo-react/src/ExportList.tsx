import { isSuccess, progressRatio } from '@tidemark/core'
import { api, download, explain } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useTask } from '@tidemark/react'
import type { ReactElement } from 'react'

export function ExportList(): ReactElement {
  const { state, data, error, busy, run, cancel } = useTask(api.exportBooks, {
    concurrency: 'drop',
    use: [trace('export')],
  })

  async function start(): Promise<void> {
    const result = await run()
    if (isSuccess(result)) download('reading-list.json', result.data)
  }

  return (
    <section className="card export" aria-label="Export">
      <h2>Export</h2>
      {busy && <progress aria-label="Exported so far" value={progressRatio(state) ?? 0} />}
      {!busy && error && (
        <p className="problem" role="alert">
          {explain(error)}
        </p>
      )}
      {!busy && !error && <p className="muted">The whole list, with your stars, as a JSON file.</p>}
      <footer>
        <p className="muted" role="status">
          {data && `Exported ${data.length} books.`}
        </p>
        <button aria-disabled={!busy} onClick={cancel}>
          Cancel
        </button>
        <button className="primary" aria-disabled={busy} onClick={start}>
          Export
        </button>
      </footer>
    </section>
  )
}
