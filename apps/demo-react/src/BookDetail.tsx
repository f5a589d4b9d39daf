import { combine, isBusy, isNotAsked, markSlow } from '@tidemark/core'
import { queries } from '@tidemark/demo-shared'
import { useCache, useQuery } from '@tidemark/react'
import type { ReactElement } from 'react'
import { BookNotes } from './BookNotes.js'
import { LoadProblem } from './LoadProblem.js'
import { StarButton } from './StarButton.js'

export function BookDetail({ id }: { id: number | undefined }): ReactElement {
  const cache = useCache()
  // An input of `undefined` means "do not load", so the author waits until the book names one.
  const book = useQuery(queries.book, {
    input: id,
    placeholder: (bookId) => queries.bookFromRow(cache, bookId),
    use: [markSlow()],
  })
  const author = useQuery(queries.author, { input: book.data?.authorId, use: [markSlow()] })
  const both = combine([book.state, author.state])
  const isEmpty = isNotAsked(book.state)

  function refresh(): void {
    void book.refresh()
    void author.refresh()
  }

  return (
    <section className="card detail" aria-label="Details" aria-busy={isBusy(both)}>
      {both.slow && <progress className="spinner" aria-label="Loading" />}
      <header>
        <h2>Details</h2>
        <button disabled={isEmpty} onClick={refresh}>
          Refresh
        </button>
      </header>
      <LoadProblem state={both} onRetry={refresh} />
      {book.data && (
        <article>
          <h3>{book.data.title}</h3>
          <StarButton book={book.data} />
          <p className="blurb">{book.data.blurb}</p>
          <p className="bio">
            <strong>{book.data.authorName}</strong>{' '}
            <span className="muted">{author.data?.bio}</span>
          </p>
        </article>
      )}
      {isEmpty && <p className="empty">Pick a book from the list.</p>}
      {book.data && !book.state.placeholder && <BookNotes key={book.data.id} book={book.data} />}
    </section>
  )
}
