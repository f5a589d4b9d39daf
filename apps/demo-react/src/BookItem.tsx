import { ifLingering, queries, type BookRow } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/react'
import type { ReactElement } from 'react'
import { StarButton } from './StarButton.js'

interface Props {
  book: BookRow
  selected: boolean
  onSelect: () => void
}

export function BookItem({ book, selected, onSelect }: Props): ReactElement {
  const cache = useCache()
  const prefetch = (): void => queries.prefetchDetails(cache, book)
  return (
    <li>
      <button
        className="book"
        aria-current={selected}
        onClick={onSelect}
        onPointerEnter={(event) => ifLingering(event, prefetch)}
      >
        <strong>{book.title}</strong>
        <span className="muted">
          {book.authorName} · {book.year}
        </span>
      </button>
      <StarButton book={book} />
    </li>
  )
}
