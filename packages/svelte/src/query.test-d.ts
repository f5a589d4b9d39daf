import { definePagedQuery, defineQuery, type MoreState, type PageRequest } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'
import { writable } from 'svelte/store'
import { pagedQuery, query } from './index.js'

const book = defineQuery('book', async (id: number) => ({ id }), { catch: String })
const shelf = defineQuery('shelf', async (search: { shelf: 'new' | 'old' }) => [search.shelf])
const feed = definePagedQuery('feed', (_page: PageRequest<void, number>) => ({
  items: [1],
  next: 2,
}))

test('data, error and input are inferred', () => {
  const { data, error } = query(book, { input: writable(7) }).current
  expectTypeOf(data).toEqualTypeOf<{ id: number } | undefined>()
  expectTypeOf(error).toEqualTypeOf<string | undefined>()
  expectTypeOf(query(book.at(7)).current.data).toEqualTypeOf(data)
  expectTypeOf(pagedQuery(feed).more.current).toEqualTypeOf<MoreState>()
  query(shelf, { input: () => ({ shelf: 'old' }) })
})

test('the usual slips do not compile', () => {
  // @ts-expect-error the input is a number
  query(book, { input: () => '7' })
  // @ts-expect-error it needs an input
  query(book)
  // @ts-expect-error a store or a getter is expected
  query(book, { input: 7 })
  // @ts-expect-error it is not paged
  pagedQuery(book, { input: writable(7) })
})
