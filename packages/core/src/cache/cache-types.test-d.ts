import { describe, expectTypeOf, test } from 'vitest'
import {
  pollEvery,
  type EntryInfo,
  type InputSource,
  type Outcome,
  type Query,
  type QueryCache,
  type QueryView,
  type RemoteData,
} from '../index.js'
import { defineQuery } from './define-query.js'

interface Book {
  id: number
  shelf: 'new' | 'old'
}

declare const fetchBook: (id: number, options?: { signal: AbortSignal }) => Promise<Book>
declare const ids: InputSource<number>
declare const names: InputSource<string>
declare const signedIn: InputSource<boolean>
declare const cache: QueryCache

const book = defineQuery('book', fetchBook)
const first = defineQuery('first', () => fetchBook(1), { catch: String })

test('get and load take one entry, or a query that needs no input', () => {
  expectTypeOf(cache.get(book.at(7))).toEqualTypeOf<RemoteData<Book>>()
  expectTypeOf(cache.get(first)).toEqualTypeOf<RemoteData<Book, string>>()
  expectTypeOf(cache.load(book.at(7), { freshFor: 0 })).toEqualTypeOf<Promise<Outcome<Book>>>()
  cache.get(defineQuery('page', (page?: number) => page))
  // @ts-expect-error it needs an input
  cache.get(book)
  // @ts-expect-error it needs an input
  void cache.load(book)
  // @ts-expect-error these may be several entries
  cache.get(first.where(() => true))
})

test('setData and updateData keep the type of the data, and its literals', () => {
  cache.setData(book.at(7), { id: 7, shelf: 'old' })
  cache.updateData(book, (data, id) => ({ ...data, id, shelf: 'old' }))
  // @ts-expect-error there is no such shelf
  cache.setData(book.at(7), { id: 7, shelf: 'top' })
  // @ts-expect-error a field is missing
  cache.setData(book.at(7), { id: 7 })
  // @ts-expect-error it needs an input
  cache.setData(book, { id: 7, shelf: 'old' })
  // @ts-expect-error there is no such shelf
  cache.updateData(book, (data) => ({ ...data, shelf: 'top' }))
  // @ts-expect-error a field is missing
  cache.updateData(book, ({ id }) => ({ id }))
})

test('invalidate and clear take a target, an array of any targets, or nothing', () => {
  expectTypeOf(cache.invalidate()).toEqualTypeOf<Promise<void>>()
  void cache.invalidate([book.at(7), first, book.where((id) => id > 7)])
  cache.clear(book, { reload: false })
  cache.clear(undefined, { reload: false })
  // @ts-expect-error a name is no target
  void cache.invalidate(['book'])
  // @ts-expect-error the options come second
  cache.clear({ reload: false })
})

test('entries are typed when they are of one query', () => {
  expectTypeOf(cache.entries(book)).toEqualTypeOf<EntryInfo<Book, Error, number>[]>()
  expectTypeOf(cache.entries([book, first])).toEqualTypeOf<EntryInfo[]>()
  // @ts-expect-error the data may be anything
  expectTypeOf(cache.entries()[0]?.state.data?.id)
})

describe('a view', () => {
  test('has the types of its query', () => {
    expectTypeOf(cache.view(book, { input: ids })).toEqualTypeOf<QueryView<Book, Error, number>>()
    expectTypeOf(cache.view(book.at(7))).toEqualTypeOf<QueryView<Book, Error, number>>()
    expectTypeOf(cache.view(first, { enabled: signedIn })).toEqualTypeOf<QueryView<Book, string>>()
    // @ts-expect-error a view has no load
    cache.view(first).load()
    // @ts-expect-error a loader is no query
    cache.view(fetchBook, { input: ids })
  })

  test('demands an input of the right type, unless it is of one entry', () => {
    cache.view(book.at(7), { enabled: signedIn })
    // @ts-expect-error no options
    cache.view(book)
    // @ts-expect-error no input
    cache.view(book, { keepPrevious: true })
    // @ts-expect-error the source gives strings
    cache.view(book, { input: names })
    // @ts-expect-error a value is not a source
    cache.view(book, { input: 7 })
    // @ts-expect-error an entry has its input
    cache.view(book.at(7), { input: ids })
  })

  test('types its placeholder and its plugins, and keeps literals', () => {
    cache.view(book, {
      input: ids,
      placeholder: (id) => ({ id, shelf: 'new' }),
      use: [pollEvery((state) => state.data?.id)],
    })
    cache.view(book.at(7), { placeholder: () => ({ id: 7, shelf: 'new' }) })
    cache.view(book, { input: ids, placeholder: () => cache.get(first).data })
    // @ts-expect-error there is no such shelf
    cache.view(book, { input: ids, placeholder: (id) => ({ id, shelf: 'top' }) })
    // @ts-expect-error a field is missing
    cache.view(book, { input: ids, placeholder: (id) => ({ id }) })
  })

  test('can be made in a generic function', () => {
    const viewAt = <A, E, I>(query: Query<A, E, I>, input: I, standIn: NoInfer<A>) =>
      cache.view(query.at(input), { placeholder: () => standIn })
    expectTypeOf(viewAt(book, 7, { id: 7, shelf: 'new' })).toEqualTypeOf<
      QueryView<Book, Error, number>
    >()
    // @ts-expect-error the input is a number
    viewAt(book, '7', { id: 7, shelf: 'new' })
  })
})
