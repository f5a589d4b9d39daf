import type { QueryCache } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import type { BookRow } from '../api/model.js'
import { toggleStar } from '../writes.js'

/** A book's star, in the list and in the details alike. */
export function starButton(cache: QueryCache, book: BookRow): TemplateResult {
  return html`
    <button
      class="star"
      aria-label="Star ${book.title}"
      aria-pressed=${book.starred}
      @click=${() => toggleStar(cache, book)}
    ></button>
  `
}
