import { fromResult, isSuccess } from '@tidemark/core'
import { explain, readDraft, takeOver, writes, type Draft } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { draftInputs } from '@tidemark/demo-shared/views'
import { task } from '@tidemark/signals'
import { html } from 'lit-html'
import { cache, selectedId } from './state.js'
import { watch } from './watch.js'

const save = fromResult((draft: Draft) => writes.addBook(cache, draft))
// 'drop' ignores a second submit while the first is under way.
const adding = task(save, { concurrency: 'drop', use: [trace('add book')] })

async function submit(event: SubmitEvent): Promise<void> {
  const form = takeOver(event)
  const result = await adding.run(readDraft(form))
  if (!isSuccess(result)) return
  form.reset()
  selectedId.value = result.data.id
}

/** The form that adds a book. */
export const addBook = watch(() => {
  const { data, error } = adding.state.value
  const busy = adding.busy.value
  // The error is either what was thrown, or what the server has against each field.
  const invalid = error instanceof Error ? undefined : error?.fields
  return html`
    <form class="card" aria-label="Add a book" autocomplete="off" @submit=${submit}>
      <h2>Add a book</h2>
      ${draftInputs(invalid)}
      ${error instanceof Error ? html`<p class="problem" role="alert">${explain(error)}</p>` : null}
      <footer>
        <p class="muted" role="status">${data && 'Added to the list.'}</p>
        <button class="primary" aria-disabled=${busy}>${busy ? 'Adding…' : 'Add book'}</button>
      </footer>
    </form>
  `
})
