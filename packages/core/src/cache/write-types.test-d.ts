import { describe, expectTypeOf, test } from 'vitest'
import {
  attempt,
  createTask,
  failure,
  fromResult,
  success,
  type QueryCache,
  type QueryTarget,
  type Result,
  type Write,
} from '../index.js'
import { defineQuery } from './define-query.js'

interface Book {
  id: number
  shelf: 'new' | 'old'
}

declare const fetchBook: (id: number, options?: { signal: AbortSignal }) => Promise<Book>
declare const save: () => Promise<Book>
declare const cache: QueryCache

const book = defineQuery('book', fetchBook)
const shelf = defineQuery('shelf', (search: { shelf: Book['shelf'] }): Book[] => [
  { id: 1, ...search },
])

test("an edit gets its target's data and input, and must give such data back", () => {
  void cache.mutate({
    update(edit) {
      edit(book.at(7), (data) => ({ ...data, shelf: 'old' }))
      edit(book, () => ({ id: 7, shelf: 'old' }))
      edit(
        shelf.where((search) => search.shelf === 'new'),
        (list, search) => {
          expectTypeOf(search).toEqualTypeOf<{ shelf: 'new' | 'old' }>()
          return list.map((row) => ({ ...row, shelf: 'old' }))
        },
      )
      // @ts-expect-error there is no such shelf
      edit(book, (data) => ({ ...data, shelf: 'top' }))
      // @ts-expect-error another shape
      edit(book, ({ id }) => ({ id }))
      // @ts-expect-error nothing comes back
      edit(shelf, (list) => void list.pop())
    },
    send: save,
    invalidate: [shelf, book.at(7)],
  })
})

describe('the reply', () => {
  test('reaches commit and the caller', () => {
    const result = cache.mutate({
      update: (edit) => edit(book, (data) => data),
      send: (_, { fetch }) => fetch('/books').then(save),
      commit(edit, reply) {
        expectTypeOf(reply).toEqualTypeOf<Book>()
        edit(book.at(reply.id), () => reply)
        // @ts-expect-error a book is no list
        edit(shelf, () => reply)
      },
    })
    expectTypeOf(result).toEqualTypeOf<Promise<Result<Book>>>()
  })

  test('of an inline fromResult does too, with its error', () => {
    const withContext = cache.mutate({
      update: (edit) => edit(book, (data) => data),
      send: fromResult(async (_, { fetch }) =>
        (await fetch('/')).ok ? success(await save()) : failure('taken'),
      ),
      commit: (_, reply) => expectTypeOf(reply).toEqualTypeOf<Book>(),
    })
    const without = cache.mutate({
      send: fromResult(async () => (Math.random() ? success(await save()) : failure('taken'))),
      commit(_, reply) {
        expectTypeOf(reply).toEqualTypeOf<Book>()
        // @ts-expect-error the reply is the data, not the Result
        expectTypeOf(reply.status)
      },
      catch: () => 500,
    })
    expectTypeOf(withContext).toEqualTypeOf<Promise<Result<Book, Error | 'taken'>>>()
    expectTypeOf(without).toEqualTypeOf<Promise<Result<Book, number | 'taken'>>>()
  })
})

describe('a send', () => {
  const task = createTask(save)
  const observable = {} as { pipe(): unknown; subscribe(next: (book: Book) => void): unknown }

  test('is a function with no input', () => {
    void cache.mutate({ send() {} })
    // @ts-expect-error it is missing
    void cache.mutate({ update() {} })
    // @ts-expect-error it was called too soon
    void cache.mutate({ send: save() })
    // @ts-expect-error nothing gives it an id
    void cache.mutate({ send: fetchBook })
    // @ts-expect-error there is no such option
    void cache.mutate({ send: save, onSuccess() {} })
  })

  test('may not return what would pass for saved', () => {
    // @ts-expect-error an Outcome
    void cache.mutate({ send: () => task.run() })
    // @ts-expect-error an Outcome
    void cache.mutate({ send: task.run })
    void cache.mutate({
      update: (edit) => edit(book, (data) => data),
      // @ts-expect-error an Outcome
      send: async (_input) => task.run(),
    })
    // @ts-expect-error a Result
    void cache.mutate({ send: () => attempt(save) })
    // @ts-expect-error an Observable
    void cache.mutate({ send: () => observable })
    // @ts-expect-error an Observable
    void cache.mutate({ send: async (_input) => observable })
    // @ts-expect-error an Outcome, through a view
    void cache.view(book.at(7)).mutate({ update: (data) => data, send: () => task.run() })
    // @ts-expect-error an Observable, through a view
    void cache.view(book.at(7)).mutate({ update: (data) => data, send: (_input) => observable })
  })

  test('may return what only looks like that', () => {
    const reply = <R>() => ({}) as Promise<R>
    void cache.mutate({ send: () => fetch('/') })
    void cache.mutate({ send: async () => (await fetch('/')).json() })
    void cache.mutate({ send: () => reply<unknown>() })
    void cache.mutate({ send: () => Promise.reject(new Error()) })
    void cache.mutate({ send: () => reply<{ status: 'success' | 'failure'; data: Book }>() })
    void cache.mutate({ send: () => reply<{ status: string; meta: Record<string, unknown> }>() })
    void cache.mutate({ send: () => reply<{ pipe: string } | null>() })
    void cache.mutate({ send: () => reply<Record<string, unknown>>() })
  })

  test("of a view gets the view's input", () => {
    const result = cache.view(book.at(7)).mutate({
      update: (data) => ({ ...data, shelf: 'old' }),
      send: (id) => fetchBook(id),
      commit: (_, reply) => reply,
    })
    expectTypeOf(result).toEqualTypeOf<Promise<Result<Book>>>()
    // @ts-expect-error the input is a number
    void cache.view(book.at(7)).mutate({ update: (data) => data, send: (id: string) => id })
  })
})

test('a write can be made in a generic function', () => {
  const replace = <A>(target: QueryTarget<A>, send: () => Promise<A>) =>
    cache.mutate({ send, commit: (edit, reply) => edit(target, () => reply) })
  const pass = <R>(write: Write<R>) => cache.mutate(write)
  const bounded = <R extends { id: number }>(send: () => Promise<R>) => cache.mutate({ send })
  expectTypeOf(replace(book, save)).toEqualTypeOf<Promise<Result<Book>>>()
  expectTypeOf(pass({ send: save })).toEqualTypeOf<Promise<Result<Book>>>()
  expectTypeOf(bounded(save)).toEqualTypeOf<Promise<Result<Book>>>()
})

test('the error cannot be claimed by an annotation', () => {
  const caught: Promise<Result<Book, string>> = cache.mutate({ send: save, catch: String })
  // @ts-expect-error nothing makes a string of what is thrown
  const claimed: Promise<Result<Book, string>> = cache.mutate({ send: save })
  expectTypeOf(claimed).toEqualTypeOf(caught)
})
