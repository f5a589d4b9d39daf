import { combine, isBusy, isNotAsked, markSlow } from '@tidemark/core'
import { queries } from '@tidemark/demo-shared'
import { bookArticle, bookNotes, loadProblem, spinner } from '@tidemark/demo-shared/views'
import { query } from '@tidemark/signals'
import { html } from 'lit-html'
import { keyed } from 'lit-html/directives/keyed.js'
import { cache, selectedId } from './state.js'
import { watch } from './watch.js'

// An input of `undefined` means "do not load", so the author waits until the book names one.
const book = query(queries.book, {
  cache,
  input: selectedId,
  placeholder: (id) => queries.bookFromRow(cache, id),
  use: [markSlow()],
})
const author = query(queries.author, {
  cache,
  input: () => book.data.value?.authorId,
  use: [markSlow()],
})

function refresh(): void {
  void book.refresh()
  void author.refresh()
}

/** The selected book, with its author and its notes. */
export const bookDetail = watch(() => {
  const both = combine([book.state.value, author.state.value])
  const { data, placeholder } = book.state.value
  const nonePicked = isNotAsked(book.state.value)
  return html`
    <section class="card detail" aria-label="Details" aria-busy=${isBusy(both)}>
      ${spinner(both)}
      <header>
        <h2>Details</h2>
        <button ?disabled=${nonePicked} @click=${refresh}>Refresh</button>
      </header>
      ${loadProblem(both, refresh)} ${data && bookArticle(cache, data, author.data.value)}
      ${data && !placeholder ? keyed(data.id, bookNotes(cache, data)) : null}
      ${nonePicked ? html`<p class="empty">Pick a book from the list.</p>` : null}
    </section>
  `
})
