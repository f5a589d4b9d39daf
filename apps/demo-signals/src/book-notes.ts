import { readField, takeOver, type Note } from '@tidemark/demo-shared'
import { html, type TemplateResult } from 'lit-html'

/** A book's notes, and the form that adds one. */
export function bookNotes(notes: readonly Note[], add: (text: string) => void): TemplateResult {
  function submit(event: SubmitEvent): void {
    const form = takeOver(event)
    add(readField(form, 'text'))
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
