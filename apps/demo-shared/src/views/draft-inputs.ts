import { html, type TemplateResult } from 'lit-html'
import type { FieldErrors } from '../api/model.js'
import { draftFields } from '../draft.js'

/** The fields of the "add a book" form, each with what the server has against it. */
export function draftInputs(errors: FieldErrors = {}): TemplateResult {
  const fields = draftFields.map(
    ({ name, label }) => html`
      <div class="field">
        <label for=${name}>${label}</label>
        <input
          id=${name}
          name=${name}
          aria-invalid=${!!errors[name]}
          aria-describedby="${name}-error"
        />
        <p id="${name}-error" aria-live="polite">${errors[name]}</p>
      </div>
    `,
  )
  return html`<div class="fields">${fields}</div>`
}
