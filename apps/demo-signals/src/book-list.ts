import { isLoading, rollback } from '@tidemark/core'
import type { BookPage } from '@tidemark/demo-shared'
import { html, type TemplateResult } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'
import { bookItem } from './book-item.js'
import { books, search } from './books.js'
import { loadProblem } from './load-problem.js'
import { watch } from './watch.js'

/** The search box, its results and the pager. */
export const bookList = watch(
  () => html`
    <section class="card" aria-label="Books" aria-busy=${books.busy.value}>
      <div class="row">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search titles and authors"
          @input=${onInput}
        />
        <button @click=${books.refresh}>Refresh</button>
      </div>
      <!-- An optimistic state has no error. The confirmed one under it may. -->
      ${loadProblem(rollback(books.state.value), books.refresh)}
      <div class="results">${results()}</div>
      ${books.data.value && pager(books.data.value)}
    </section>
  `,
)

function onInput({ target }: { target: HTMLInputElement }): void {
  search.value = { query: target.value, page: 1 }
}

function results(): TemplateResult | null {
  const state = books.state.value
  if (isLoading(state)) return html`<p class="skeleton">Loading…</p>`
  if (!state.data) return null
  if (!state.data.total) return html`<p class="empty">No book matches.</p>`
  return html`
    <ul class="books ${state.placeholder ? 'stale' : ''}">
      ${repeat(state.data.books, (book) => book.id, bookItem)}
    </ul>
  `
}

function pager(shown: BookPage): TemplateResult {
  const { query, page } = search.value
  const turn = (by: number) => () => (search.value = { query, page: page + by })
  return html`
    <footer>
      <button ?disabled=${page <= 1} @click=${turn(-1)}>Previous</button>
      <p class="muted" role="status">Page ${shown.page} of ${shown.pages}</p>
      <button ?disabled=${page >= shown.pages} @click=${turn(1)}>Next</button>
    </footer>
  `
}
