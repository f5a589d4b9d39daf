import type { BookRow } from '@tidemark/demo-shared'
import { html, type TemplateResult } from 'lit-html'
import { toggleStar } from './books.js'
import { selectedId$ } from './selection.js'

/** One row of the list. */
export function bookItem(book: BookRow, selected: boolean): TemplateResult {
  return html`
    <li>
      <button class="book" aria-current=${selected} @click=${() => selectedId$.next(book.id)}>
        <strong>${book.title}</strong>
        <span class="muted">${book.authorName} · ${book.year}</span>
      </button>
      <button
        class="star"
        aria-label="Star ${book.title}"
        aria-pressed=${book.starred}
        @click=${() => toggleStar(book)}
      ></button>
    </li>
  `
}
