import { definePagedQuery, defineQuery, type PageRequest } from '@tidemark/core'
import { expectTypeOf, test } from 'vitest'
import { usePagedQuery, useQuery, useResource, useSuspenseQuery } from './index.js'

const book = defineQuery('book', async (id: number) => ({ id }), { catch: String })
const feed = definePagedQuery('feed', (_input: PageRequest<void, number>) => ({
  items: [1],
  next: 2,
}))

test('data, error and input are inferred', () => {
  const { data, error } = useQuery(book, { input: 7 })
  expectTypeOf(data).toEqualTypeOf<{ id: number } | undefined>()
  expectTypeOf(error).toEqualTypeOf<string | undefined>()
  expectTypeOf(usePagedQuery(feed).data?.items).toEqualTypeOf<number[] | undefined>()
  expectTypeOf(useResource((id: number) => `${id}`, { input: 7 }).data).toEqualTypeOf<
    string | undefined
  >()
  // @ts-expect-error the input is a number
  useQuery(book, { input: '7' })
  // @ts-expect-error it needs an input
  useQuery(book)
  // @ts-expect-error it is not paged
  usePagedQuery(book, { input: 7 })
})

test('a suspense query has data, and so needs its input for certain', () => {
  expectTypeOf(useSuspenseQuery(book, { input: 7 }).data).toEqualTypeOf<{ id: number }>()
  // @ts-expect-error there would be nothing to wait for
  useSuspenseQuery(book, { input: undefined })
})
