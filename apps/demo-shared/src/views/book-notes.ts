import type { QueryCache } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import type { Book } from '../api/model.js'
import { readField, takeOver } from '../dom/forms.js'
import { addNote } from '../writes.js'

/** A book's notes, and the form that adds one. */
export function bookNotes(cache: QueryCache, { id, notes }: Book): TemplateResult {
  function submit(event: SubmitEvent): void {
    const form = takeOver(event)
    void addNote(cache, id, readField(form, 'text'))
    form.reset()
  }

  return html`
    <ul class="notes" aria-label="Notes">
      ${notes.map(
        ({ text, savedAt }) =>
          html`<li>${text} <span class="muted">${savedAt ? 'saved' : 'saving…'}</span></li>`,
      )}
    </ul>
    <form class="row" autocomplete="off" @submit=${submit}>
      <input
        name="text"
        aria-label="New note"
        placeholder="Write a note"
        required
        pattern=".*\\S.*"
        maxlength="200"
      />
      <button>Add note</button>
    </form>
  `
}
