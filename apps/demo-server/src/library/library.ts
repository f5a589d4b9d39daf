import type { Author, Book, BookPage, BookRow, Draft, Note } from '@tidemark/demo-shared'
import { Refusal } from '../http/refusal.js'
import * as catalogue from './catalogue.js'

const PAGE_SIZE = 12
const MOST_BOOKS = 1000
const MOST_NOTES = 100

/** One visitor's reading list: the catalogue, and what that visitor wrote to it. */
export class Library {
  #books = [...catalogue.books]
  #authors = [...catalogue.authors]

  book(id: number): Book {
    return find(this.#books, 'book', id)
  }

  author(id: number): Author {
    return find(this.#authors, 'author', id)
  }

  rows(): BookRow[] {
    return this.#books.map(({ blurb: _blurb, notes: _notes, ...row }) => row)
  }

  /**
   * A page of the books whose title or author holds every word. The cursor is the id of the last
   * book seen, so a book that is added meanwhile shifts no page.
   */
  search(query: string, after: number | undefined): BookPage {
    const words = query.toLowerCase().split(/\s+/)
    const found = this.rows().filter(({ title, authorName }) => {
      const text = `${title} ${authorName}`.toLowerCase()
      return words.every((word) => text.includes(word))
    })
    const rest = after ? found.slice(found.indexOf(find(found, 'matching book', after)) + 1) : found
    const items = rest.slice(0, PAGE_SIZE)
    const last = rest.length > PAGE_SIZE ? items.at(-1) : undefined
    return { items, next: last?.id ?? null, total: found.length }
  }

  starredIds(): number[] {
    return this.#books.filter((book) => book.starred).map((book) => book.id)
  }

  hasTitle(title: string): boolean {
    return this.#books.some((book) => book.title.toLowerCase() === title.toLowerCase())
  }

  setStar(id: number, starred: boolean): void {
    this.#replace({ ...this.book(id), starred })
  }

  addNote(id: number, text: string): Note {
    const book = this.book(id)
    if (book.notes.length >= MOST_NOTES) {
      throw new Refusal(409, `A book holds at most ${MOST_NOTES} notes.`)
    }
    const note = { text, savedAt: new Date().toISOString() }
    this.#replace({ ...book, notes: [...book.notes, note] })
    return note
  }

  /** Puts a book at the head of the list. */
  addBook({ title, author, year }: Draft): Book {
    if (this.#books.length >= MOST_BOOKS) {
      throw new Refusal(409, `The list holds at most ${MOST_BOOKS} books.`)
    }
    const book = {
      id: this.#books.length + 1,
      title,
      authorId: this.#authorNamed(author).id,
      authorName: author,
      year: Number(year),
      blurb: 'You added this one, and its blurb is yet to be written.',
      starred: false,
      notes: [],
    }
    this.#books.unshift(book)
    return book
  }

  #authorNamed(name: string): Author {
    const known = this.#authors.find((author) => author.name === name)
    if (known) return known
    const author = { id: this.#authors.length + 1, name, bio: 'New to this list.' }
    this.#authors.push(author)
    return author
  }

  #replace(changed: Book): void {
    this.#books = this.#books.map((book) => (book.id === changed.id ? changed : book))
  }
}

function find<T extends { id: number }>(list: readonly T[], kind: string, id: number): T {
  const found = list.find((item) => item.id === id)
  if (!found) throw new Refusal(404, `There is no ${kind} ${id}.`)
  return found
}
