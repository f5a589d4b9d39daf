import { createCache, definePagedQuery, defineQuery, type PageRequest } from '@tidemark/core'
import { expectTypeOf, it } from 'vitest'
import { manualQuery, type ManualLoader } from './index.js'

const cache = createCache()

it('takes the input and the data from the query', () => {
  const book = defineQuery('book', async (id: number) => ({ id }))
  expectTypeOf(manualQuery(cache, book)).toEqualTypeOf<ManualLoader<number, { id: number }>>()
  // @ts-expect-error one entry has no loader of its own
  manualQuery(cache, book.at(1))
})

it('takes pages for a paged query', () => {
  const feed = definePagedQuery('feed', ({ input }: PageRequest<string, number>) => ({
    items: [input],
    next: 1,
  }))
  const loader = manualQuery(cache, feed)
  expectTypeOf(loader.calls[0]!.input.input).toEqualTypeOf<string>()
  void loader.resolve(0, { items: ['a'], next: 2 })
  // @ts-expect-error the items are strings
  void loader.resolve(0, { items: [1], next: 2 })
})
