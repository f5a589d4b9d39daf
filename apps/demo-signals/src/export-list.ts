import { isSuccess, match, progressRatio } from '@tidemark/core'
import { api, download, explain } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { task } from '@tidemark/signals'
import { html } from 'lit-html'
import { watch } from './watch.js'

const { state, data, busy, run, cancel } = task(api.exportBooks, {
  concurrency: 'drop',
  use: [trace('export')],
})

async function start(): Promise<void> {
  const result = await run()
  if (isSuccess(result)) download('reading-list.json', result.data)
}

/** Downloads the list, with a progress bar and a way out. */
export const exportList = watch(
  () => html`
    <section class="card export" aria-label="Export">
      <h2>Export</h2>
      ${match(state.value, {
        loading: (loading) => html`
          <progress aria-label="Exported so far" value=${progressRatio(loading) ?? 0}></progress>
        `,
        failure: (error) => html`<p class="problem" role="alert">${explain(error)}</p>`,
        otherwise: () =>
          html`<p class="muted">The whole list, with your stars, as a JSON file.</p>`,
      })}
      <footer>
        <p class="muted" role="status">${data.value && `Exported ${data.value.length} books.`}</p>
        <button aria-disabled=${!busy.value} @click=${cancel}>Cancel</button>
        <button class="primary" aria-disabled=${busy.value} @click=${start}>Export</button>
      </footer>
    </section>
  `,
)
