import type { QueryCache, RemoteData } from '@tidemark/core'
import { html, type TemplateResult } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'
import type { BookPage, BookRow } from '../api/model.js'
import { ifLingering } from '../dom/linger.js'
import { prefetchDetails } from '../queries.js'
import { starButton } from './star-button.js'

interface Selection {
  readonly selectedId: number | undefined
  readonly select: (id: number) => void
}

/** The rows of a search, dimmed while they stand in for the next one's. */
export function bookItems(
  cache: QueryCache,
  { data, placeholder }: RemoteData<BookPage>,
  { selectedId, select }: Selection,
): TemplateResult | null {
  if (!data) return null
  if (!data.total) return html`<p class="empty">No book matches.</p>`

  const item = (book: BookRow): TemplateResult => html`
    <li>
      <button
        class="book"
        aria-current=${book.id === selectedId}
        @click=${() => select(book.id)}
        @pointerenter=${(event: Event) => ifLingering(event, () => prefetchDetails(cache, book))}
      >
        <strong>${book.title}</strong>
        <span class="muted">${book.authorName} · ${book.year}</span>
      </button>
      ${starButton(cache, book)}
    </li>
  `
  return html`
    <ul class="books ${placeholder ? 'stale' : ''}">
      ${repeat(data.items, (book) => book.id, item)}
    </ul>
  `
}
