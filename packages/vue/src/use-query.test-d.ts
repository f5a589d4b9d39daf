import { definePagedQuery, defineQuery, type MoreState, type PageRequest } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'
import { ref } from 'vue'
import { usePagedQuery, useQuery } from './index.js'

const book = defineQuery('book', async (id: number) => ({ id }), { catch: String })
const shelf = defineQuery('shelf', async (search: { shelf: 'new' | 'old' }) => [search.shelf])
const feed = definePagedQuery('feed', (_page: PageRequest<void, number>) => ({
  items: [1],
  next: 2,
}))

test('data, error and input are inferred', () => {
  const { data, error } = useQuery(book, { input: ref(7) })
  expectTypeOf(data.value).toEqualTypeOf<{ id: number } | undefined>()
  expectTypeOf(error.value).toEqualTypeOf<string | undefined>()
  expectTypeOf(useQuery(book.at(7)).data).toEqualTypeOf(data)
  expectTypeOf(usePagedQuery(feed).more.value).toEqualTypeOf<MoreState>()
  useQuery(shelf, { input: () => ({ shelf: 'old' }) })
})

test('the usual slips do not compile', () => {
  // @ts-expect-error the input is a number
  useQuery(book, { input: () => '7' })
  // @ts-expect-error it needs an input
  useQuery(book)
  // @ts-expect-error the ref itself is expected
  useQuery(book, { input: ref(7).value })
  // @ts-expect-error it is not paged
  usePagedQuery(book, { input: ref(7) })
  // @ts-expect-error nor is its entry
  usePagedQuery(book.at(7))
})
