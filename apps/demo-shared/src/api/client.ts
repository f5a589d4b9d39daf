// A loader is a plain async function, so these serve every framework as they are.
import {
  failure,
  readJson,
  success,
  type LoaderContext,
  type PageRequest,
  type Result,
} from '@tidemark/core'
import type { Author, Book, BookPage, BookRow, Draft, FieldErrors, Note } from './model.js'
import { request, send } from './request.js'

/** Loads one page of the books whose title or author holds the search. */
export async function searchBooks(
  { input, cursor }: PageRequest<string, number>,
  { signal }: LoaderContext,
): Promise<BookPage> {
  const params = new URLSearchParams({ query: input })
  if (cursor) params.set('after', String(cursor))
  return readJson(await request(`/books?${params.toString()}`, { signal }))
}

/** Loads a book with its notes. */
export async function getBook(id: number, { signal }: LoaderContext): Promise<Book> {
  return readJson(await request(`/books/${id}`, { signal }))
}

/** Loads an author. */
export async function getAuthor(id: number, { signal }: LoaderContext): Promise<Author> {
  return readJson(await request(`/authors/${id}`, { signal }))
}

/** Loads the ids of the starred books. */
export async function getStars(_: void, { signal }: LoaderContext): Promise<readonly number[]> {
  return readJson(await request('/stars', { signal }))
}

/** Loads the number of readers online, which the server makes up. */
export async function countReaders(_: void, { signal }: LoaderContext): Promise<number> {
  return readJson(await request('/readers', { signal }))
}

/** Downloads every book, and reports the bytes as they arrive. */
export async function exportBooks(
  _: void,
  { signal, progress }: LoaderContext,
): Promise<BookRow[]> {
  return readJson(await request('/export', { signal }), progress)
}

/** Stars a book, or takes its star away. */
export async function setStar(id: number, starred: boolean): Promise<void> {
  await readJson(await send('PUT', `/books/${id}/star`, { starred }))
}

/** Adds a note to a book, and gives it back as saved. */
export async function addNote(id: number, text: string): Promise<Note> {
  return readJson(await send('POST', `/books/${id}/notes`, { text }))
}

/** Adds a book. A refused draft is an expected answer, so it is returned rather than thrown. */
export async function addBook(draft: Draft): Promise<Result<Book, { fields: FieldErrors }>> {
  const response = await send('POST', '/books', draft)
  if (response.status !== 422) return success(await readJson<Book>(response))
  const { fields }: { fields: FieldErrors } = await response.json()
  return failure({ fields })
}

/** Makes the server forget this visitor's stars, notes and books. */
export async function signOut(): Promise<void> {
  await readJson(await request('/visitor', { method: 'DELETE' }))
}
