import { defineQuery, readJson, type Query, type QueryCache } from '@tidemark/core'

/** A book as one visitor sees it. */
export interface Book {
  readonly id: number
  readonly title: string
  readonly starred: boolean
  readonly reader: string
}

/** Every book. */
export const books: Query<Book[]> = defineQuery('books', async (_: void, { fetch, signal }) =>
  readJson<Book[]>(await fetch('/api/books', { signal })),
)

/** One book. */
export const book: Query<Book, Error, number> = defineQuery(
  'book',
  async (id: number, { fetch, signal }) =>
    readJson<Book>(await fetch(`/api/books/${id}`, { signal })),
)

/** Stars a book, or takes its star away, wherever it shows. */
export async function toggleStar(cache: QueryCache, { id, starred }: Book): Promise<void> {
  const toggle = (one: Book): Book => (one.id === id ? { ...one, starred: !starred } : one)
  const body = JSON.stringify({ starred: !starred })
  await cache.mutate({
    update(edit) {
      edit(book.at(id), toggle)
      edit(books, (list) => list.map(toggle))
    },
    send: async (_, { fetch }) =>
      readJson(await fetch(`/api/books/${id}`, { method: 'PUT', body })),
  })
}
