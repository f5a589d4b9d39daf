import { describe, expectTypeOf, test } from 'vitest'
import {
  createResource,
  failure,
  fromResult,
  fromStream,
  pollEvery,
  retryOnError,
  success,
  type Loader,
  type LoaderContext,
  type Query,
  type QueryContext,
  type QueryEntry,
  type QueryTarget,
} from '../index.js'
import { defineQuery } from './define-query.js'

interface Book {
  id: number
  shelf: 'new' | 'old'
}

declare const fetchBook: (id: number, options?: { signal: AbortSignal }) => Promise<Book>

const book = defineQuery('book', (id: number, { signal }) => fetchBook(id, { signal }))

describe('the loader', () => {
  test('gives the data and the input, and the error is an Error', () => {
    expectTypeOf(book).toEqualTypeOf<Query<Book, Error, number>>()
    expectTypeOf(defineQuery('count', () => 1)).toEqualTypeOf<Query<number>>()
    expectTypeOf(defineQuery('first', (_, { signal }) => fetchBook(1, { signal }))).toEqualTypeOf<
      Query<Book>
    >()
    // @ts-expect-error the loader was called too soon
    defineQuery('book', fetchBook(1))
    // @ts-expect-error the name is missing
    defineQuery(fetchBook)
  })

  test('sees fetch, as do the functions of fromResult and fromStream', () => {
    defineQuery('plain', (_, context) => expectTypeOf(context).toEqualTypeOf<QueryContext>())
    const checked = defineQuery(
      'checked',
      fromResult(async (id: number, { fetch }) => {
        const { ok, url } = await fetch(`/books/${id}`)
        return ok ? success(url) : failure('gone')
      }),
    )
    const streamed = defineQuery(
      'streamed',
      fromStream(async function* (id: number, { fetch }) {
        yield (await fetch(`/books/${id}`)).status
      }),
    )
    expectTypeOf(checked).toEqualTypeOf<Query<string, Error | 'gone', number>>()
    expectTypeOf(streamed).toEqualTypeOf<Query<number, Error, number>>()
    // @ts-expect-error a resource has no fetch to give
    createResource(fromResult((_, { fetch }) => success(fetch)))
    // @ts-expect-error a resource has no fetch to give
    createResource((_, context: QueryContext) => context.fetch('/'))
  })

  test('may be one that was made for a resource', () => {
    const loader: Loader<number, Book> = fetchBook
    const stream = fromStream(async function* (id: number, context) {
      expectTypeOf(context).toEqualTypeOf<LoaderContext>()
      yield id
    })
    expectTypeOf(stream).toEqualTypeOf<Loader<number, number>>()
    expectTypeOf(defineQuery('book', loader)).toEqualTypeOf<Query<Book, Error, number>>()
    expectTypeOf(defineQuery('ids', stream)).toEqualTypeOf<Query<number, Error, number>>()
    // @ts-expect-error no context has a token
    defineQuery('me', (_, context: { token: string }) => context.token)
  })
})

describe('the error', () => {
  test("is what catch returns, joined with a fromResult loader's own", () => {
    const find = fromResult((id: number) => (id ? success(id) : failure('gone')))
    expectTypeOf(defineQuery('a', fetchBook, { catch: String })).toEqualTypeOf<
      Query<Book, string, number>
    >()
    expectTypeOf(defineQuery('b', find, { catch: Number })).toEqualTypeOf<
      Query<number, number | 'gone', number>
    >()
    // @ts-expect-error anything may be thrown
    defineQuery('c', fetchBook, { catch: (thrown: Error) => thrown.message })
  })

  test('cannot be claimed by an annotation', () => {
    const caught: Query<Book, string, number> = defineQuery('book', fetchBook, { catch: String })
    // @ts-expect-error nothing makes a string of what is thrown
    const claimed: Query<Book, string, number> = defineQuery('book', fetchBook)
    expectTypeOf(claimed).toEqualTypeOf(caught)
  })
})

test('at and where take the input of the loader', () => {
  expectTypeOf(book.at(7)).toEqualTypeOf<QueryEntry<Book, Error, number>>()
  book.where((id) => expectTypeOf(id).toEqualTypeOf<number>())
  // @ts-expect-error the input is a number
  book.at('7')
  // @ts-expect-error the input is missing
  book.at()
  // @ts-expect-error the input is a number
  book.where((id: string) => id === '7')
  // @ts-expect-error a query is no function
  book(7)
})

test('a query, an entry and a where are targets, and nothing made by hand is', () => {
  expectTypeOf([book, book.at(7), book.where((id) => id > 7)]).toExtend<QueryTarget[]>()
  // @ts-expect-error a name is no target
  expectTypeOf({ name: 'book' }).toExtend<QueryTarget>()
})

test("a query's plugins see its state, and a misspelt option is refused", () => {
  defineQuery('book', (id: number, { signal }) => fetchBook(id, { signal }), {
    freshFor: Infinity,
    use: [retryOnError(), pollEvery((state) => (state.data?.shelf === 'new' ? 1000 : undefined))],
  })
  // @ts-expect-error a book has no such field
  defineQuery('book', fetchBook, { use: [pollEvery((state) => state.data?.wait)] })
  // @ts-expect-error there is no such option
  defineQuery('book', fetchBook, { staleTime: 1 })
})
