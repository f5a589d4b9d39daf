import { writes, type BookRow } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/react'
import type { ReactElement } from 'react'

export function StarButton({ book }: { book: BookRow }): ReactElement {
  const cache = useCache()
  return (
    <button
      className="star"
      aria-label={`Star ${book.title}`}
      aria-pressed={book.starred}
      onClick={() => writes.toggleStar(cache, book)}
    />
  )
}
