import { isBusy, type RemoteData } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import { explain } from '../explain.js'

/** A state's error, which stays while it is tried again, so this does not flicker. */
export function loadProblem(state: RemoteData<unknown>, retry: () => void): TemplateResult | null {
  if (!state.error) return null
  return html`
    <div class="problem">
      <p role="alert">${explain(state.error)}</p>
      <button @click=${retry}>${isBusy(state) ? 'Trying…' : 'Try again'}</button>
    </div>
  `
}
