import { isBusy, isFailure, isLoading, isNotAsked } from '@tidemark/core'
import { api, explain, lane, toast, withNote, type Author, type Book } from '@tidemark/demo-shared'
import { combineLatestData, resource } from '@tidemark/rxjs'
import { html, type TemplateResult } from 'lit-html'
import { map } from 'rxjs'
import { bookNotes } from './book-notes.js'
import { loadProblem } from './load-problem.js'
import { selectedId$ } from './selection.js'

// An input of `undefined` means "do not load", so the author waits for the book.
const book = resource(api.getBook, { input: selectedId$ })
const authorId$ = book.state$.pipe(map((state) => state.data?.authorId))
const author = resource(api.getAuthor, { input: authorId$ })
book.state$.subscribe(lane('book'))
author.state$.subscribe(lane('author'))

function refresh(): void {
  void book.refresh()
  void author.refresh()
}

async function addNote(text: string): Promise<void> {
  const result = await book.mutate({
    update: (current) => withNote(current, { text }),
    send: (bookId) => api.addNote(bookId, text),
    commit: withNote,
  })
  if (isFailure(result)) toast(`Could not save the note “${text}”. ${explain(result.error)}`)
}

/** The selected book, with its author and its notes. */
export const bookDetail$ = combineLatestData({ book: book.state$, author: author.state$ }).pipe(
  map(
    (both) => html`
      <section class="card detail" aria-label="Details" aria-busy=${isBusy(both)}>
        <header>
          <h2>Details</h2>
          <button ?disabled=${isNotAsked(both)} @click=${refresh}>Refresh</button>
        </header>
        ${loadProblem(both, refresh)} ${both.data && article(both.data)}
        ${isLoading(both) ? html`<p class="skeleton">Loading…</p>` : null}
        ${isNotAsked(both) ? html`<p class="empty">Pick a book from the list.</p>` : null}
      </section>
    `,
  ),
)

function article(data: { book: Book; author: Author }): TemplateResult {
  return html`
    <article>
      <h3>${data.book.title}</h3>
      <p class="blurb">${data.book.blurb}</p>
      <p class="bio">
        <strong>${data.author.name}</strong>
        <span class="muted">${data.author.bio}</span>
      </p>
    </article>
    ${bookNotes(data.book.notes, addNote)}
  `
}
