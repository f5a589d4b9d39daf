import { debounceInput, isLoading, isNotAsked, markSlow, rollback } from '@tidemark/core'
import { isNearEnd, queries } from '@tidemark/demo-shared'
import { usePagedQuery } from '@tidemark/react'
import { useState, type ReactElement, type UIEvent } from 'react'
import { BookItem } from './BookItem.js'
import { LoadProblem } from './LoadProblem.js'

interface Props {
  selectedId: number | undefined
  onSelect: (id: number) => void
}

export function BookList({ selectedId, onSelect }: Props): ReactElement {
  const [search, setSearch] = useState('')
  const { state, data, busy, refresh, more, loadMore } = usePagedQuery(queries.books, {
    input: search,
    keepPrevious: true,
    use: [debounceInput(250), markSlow()],
  })

  // A page that failed waits for "Try again", not for the next scroll.
  function onScroll(event: UIEvent): void {
    if (isNearEnd(event) && isNotAsked(more)) void loadMore()
  }

  return (
    <section className="card" aria-label="Books" aria-busy={busy}>
      {state.slow && <progress className="spinner" aria-label="Loading" />}
      <div className="row">
        <input
          type="search"
          aria-label="Search"
          placeholder="Search titles and authors"
          value={search}
          onChange={({ target }) => setSearch(target.value)}
        />
        <button onClick={refresh}>Refresh</button>
      </div>
      {/* An optimistic state has no error. The confirmed one under it may. */}
      <LoadProblem state={rollback(state)} onRetry={refresh} />
      {/* The key starts each search at the top. */}
      <div key={search} className="results" onScroll={onScroll}>
        {!!data?.total && (
          <ul className={state.placeholder ? 'books stale' : 'books'}>
            {data.items.map((book) => (
              <BookItem
                key={book.id}
                book={book}
                selected={book.id === selectedId}
                onSelect={() => onSelect(book.id)}
              />
            ))}
          </ul>
        )}
        {data?.total === 0 && <p className="empty">No book matches.</p>}
      </div>
      <LoadProblem state={more} onRetry={loadMore} />
      <footer>
        <p className="muted" role="status">
          {data && `${data.items.length} of ${data.total}`}
        </p>
        <button aria-disabled={!data?.hasMore} onClick={loadMore}>
          {isLoading(more) ? 'Loading…' : 'Load more'}
        </button>
      </footer>
    </section>
  )
}
