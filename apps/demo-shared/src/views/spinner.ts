import type { RemoteData } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'

/** Shows only while `markSlow` has marked the state, so it never flashes. */
export function spinner({ slow }: RemoteData<unknown>): TemplateResult | null {
  return slow ? html`<progress class="spinner" aria-label="Loading"></progress>` : null
}
