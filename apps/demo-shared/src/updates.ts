// An optimistic edit may be replayed, so each of these returns a copy and changes nothing.
import type { Book, BookPage, Note } from './api/model.js'

/** The page, with one book's star set. */
export function withStar(page: BookPage, id: number, starred: boolean): BookPage {
  return { ...page, books: page.books.map((row) => (row.id === id ? { ...row, starred } : row)) }
}

/** The book, with one more note. */
export function withNote(book: Book, note: Note): Book {
  return { ...book, notes: [...book.notes, note] }
}
