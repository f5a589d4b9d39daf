// A query holds no data, so it is safe at module level and serves every framework as it is.
import { definePagedQuery, defineQuery, type QueryCache } from '@tidemark/core'
import * as api from './api/client.js'
import type { Book, BookRow } from './api/model.js'

/** The books that match a search, as one list that grows a page at a time. */
export const books = definePagedQuery('books', api.searchBooks, { id: (row) => row.id })

/** One book, with its notes. */
export const book = defineQuery('book', api.getBook)

/** One author. Nobody edits these, so they stay fresh. */
export const author = defineQuery('author', api.getAuthor, { freshFor: Infinity })

/** The ids of the starred books. */
export const stars = defineQuery('stars', api.getStars)

/** A stand-in for a book that has yet to load, made from its row in any cached search. */
export function bookFromRow(cache: QueryCache, id: number): Book | undefined {
  const rows = cache.entries(books).flatMap(({ state }) => state.data?.items ?? [])
  const row = rows.find((candidate) => candidate.id === id)
  return row && { ...row, blurb: '', notes: [] }
}

/** Loads what a row's details will need. What is fresh or on its way costs no request. */
export function prefetchDetails(cache: QueryCache, { id, authorId }: BookRow): void {
  void cache.load(book.at(id))
  void cache.load(author.at(authorId))
}
