import { combine, isBusy, isFailure, isLoading, isNotAsked } from '@tidemark/core'
import { api, explain, lane, toast, withNote, type Author, type Book } from '@tidemark/demo-shared'
import { resource } from '@tidemark/signals'
import { html, type TemplateResult } from 'lit-html'
import { bookNotes } from './book-notes.js'
import { loadProblem } from './load-problem.js'
import { selectedId } from './selection.js'
import { watch } from './watch.js'

// An input of `undefined` means "do not load", so the author waits for the book.
const book = resource(api.getBook, { input: selectedId })
const author = resource(api.getAuthor, { input: () => book.data.value?.authorId })
book.state.subscribe(lane('book'))
author.state.subscribe(lane('author'))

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
export const bookDetail = watch(() => {
  const both = combine({ book: book.state.value, author: author.state.value })
  return html`
    <section class="card detail" aria-label="Details" aria-busy=${isBusy(both)}>
      <header>
        <h2>Details</h2>
        <button ?disabled=${isNotAsked(both)} @click=${refresh}>Refresh</button>
      </header>
      ${loadProblem(both, refresh)} ${both.data && article(both.data)}
      ${isLoading(both) ? html`<p class="skeleton">Loading…</p>` : null}
      ${isNotAsked(both) ? html`<p class="empty">Pick a book from the list.</p>` : null}
    </section>
  `
})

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
