// An edit may be replayed, so each one returns a copy and changes nothing.
import { fromResult, isFailure, type QueryCache, type Result } from '@tidemark/core'
import * as api from './api/client.js'
import type { Book, BookRow, Draft, FieldErrors, Note } from './api/model.js'
import { explainUnsaved } from './explain.js'
import { book, books, stars } from './queries.js'
import { toast } from './shell/toast.js'

/** Turns a star in every search, the details and the count at once. If that fails, all go back. */
export async function toggleStar(cache: QueryCache, row: BookRow): Promise<void> {
  const { id, title } = row
  const starred = !row.starred
  const result = await cache.mutate({
    update(edit) {
      edit(books, (list) => ({
        ...list,
        items: list.items.map((item) => (item.id === id ? { ...item, starred } : item)),
      }))
      edit(book.at(id), (details) => ({ ...details, starred }))
      edit(stars, (ids) => ids.filter((other) => other !== id).concat(starred ? [id] : []))
    },
    send: () => api.setStar(id, starred),
  })
  if (isFailure(result)) toast(explainUnsaved(`The star on “${title}”`, result.error))
}

/** Shows a note at once, and replaces it with the server's copy when that arrives. */
export async function addNote(cache: QueryCache, id: number, text: string): Promise<void> {
  const result = await cache.mutate({
    update: (edit) => edit(book.at(id), (details) => withNote(details, { text })),
    send: () => api.addNote(id, text),
    commit: (edit, saved) => edit(book.at(id), (details) => withNote(details, saved)),
  })
  if (isFailure(result)) toast(explainUnsaved(`The note “${text}”`, result.error))
}

/** Adds a book. Only the server knows which searches it matches, so they all load again. */
export function addBook(
  cache: QueryCache,
  draft: Draft,
): Promise<Result<Book, Error | { fields: FieldErrors }>> {
  return cache.mutate({ send: fromResult(() => api.addBook(draft)), invalidate: books })
}

function withNote(details: Book, note: Note): Book {
  return { ...details, notes: [...details.notes, note] }
}
