import { isBusy, isLoading, rollback, type RemoteData } from '@tidemark/core'
import type { BookPage, Search } from '@tidemark/demo-shared'
import { html, type TemplateResult } from 'lit-html'
import { repeat } from 'lit-html/directives/repeat.js'
import { combineLatest, map } from 'rxjs'
import { bookItem } from './book-item.js'
import { books, search$ } from './books.js'
import { loadProblem } from './load-problem.js'
import { selectedId$ } from './selection.js'

/** The search box, its results and the pager. */
export const bookList$ = combineLatest([books.state$, search$, selectedId$]).pipe(
  map(
    ([state, search, selectedId]) => html`
      <section class="card" aria-label="Books" aria-busy=${isBusy(state)}>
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
        ${loadProblem(rollback(state), books.refresh)}
        <div class="results">${results(state, selectedId)}</div>
        ${state.data && pager(state.data, search)}
      </section>
    `,
  ),
)

function onInput({ target }: { target: HTMLInputElement }): void {
  search$.next({ query: target.value, page: 1 })
}

function results(state: RemoteData<BookPage>, selectedId?: number): TemplateResult | null {
  if (isLoading(state)) return html`<p class="skeleton">Loading…</p>`
  if (!state.data) return null
  if (!state.data.total) return html`<p class="empty">No book matches.</p>`
  return html`
    <ul class="books ${state.placeholder ? 'stale' : ''}">
      ${repeat(
        state.data.books,
        (book) => book.id,
        (book) => bookItem(book, book.id === selectedId),
      )}
    </ul>
  `
}

function pager(shown: BookPage, { query, page }: Search): TemplateResult {
  const turn = (by: number) => () => search$.next({ query, page: page + by })
  return html`
    <footer>
      <button ?disabled=${page <= 1} @click=${turn(-1)}>Previous</button>
      <p class="muted" role="status">Page ${shown.page} of ${shown.pages}</p>
      <button ?disabled=${page >= shown.pages} @click=${turn(1)}>Next</button>
    </footer>
  `
}
