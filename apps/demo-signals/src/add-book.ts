import { fromResult, isSuccess } from '@tidemark/core'
import { api, draftFields, explain, lane, readDraft, takeOver } from '@tidemark/demo-shared'
import { task } from '@tidemark/signals'
import { html, type TemplateResult } from 'lit-html'
import { books } from './books.js'
import { selectedId } from './selection.js'
import { watch } from './watch.js'

// 'drop' ignores a second submit while the first is under way.
const adding = task(fromResult(api.addBook), { concurrency: 'drop' })
adding.state.subscribe(lane('add'))

async function submit(event: SubmitEvent): Promise<void> {
  const form = takeOver(event)
  const result = await adding.run(readDraft(form))
  if (!isSuccess(result)) return
  form.reset()
  selectedId.value = result.data.id
  void books.refresh()
}

/** The form that adds a book. */
export const addBook = watch(() => {
  const { data, error } = adding.state.value
  const busy = adding.busy.value
  // The error is either what was thrown, or the typed failure that `api.addBook` returned.
  const invalid = error instanceof Error ? undefined : error?.fields
  return html`
    <form class="card" aria-label="Add a book" autocomplete="off" @submit=${submit}>
      <h2>Add a book</h2>
      <div class="fields">
        ${draftFields.map(({ name, label }) => field(name, label, invalid?.[name]))}
      </div>
      ${error instanceof Error ? html`<p class="problem" role="alert">${explain(error)}</p>` : null}
      <footer>
        <p class="muted" role="status">${data && `Added “${data.title}”.`}</p>
        <button class="primary" aria-disabled=${busy}>${busy ? 'Adding…' : 'Add book'}</button>
      </footer>
    </form>
  `
})

function field(name: string, label: string, error: string | undefined): TemplateResult {
  return html`
    <div class="field">
      <label for=${name}>${label}</label>
      <input id=${name} name=${name} aria-invalid=${!!error} aria-describedby="${name}-error" />
      <p id="${name}-error" aria-live="polite">${error}</p>
    </div>
  `
}
