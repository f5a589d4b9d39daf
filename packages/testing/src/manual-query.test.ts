import {
  createCache,
  definePagedQuery,
  defineQuery,
  failure,
  success,
  type PageRequest,
} from '@tidemark/core'
import { expect, it, vi } from 'vitest'
import { assertSuccess, manualQuery, record } from './index.js'

it('answers a query by hand, in one cache alone', async () => {
  const real = vi.fn((id: number) => `real ${id}`)
  const book = defineQuery('book', real)
  const cache = createCache()
  const loader = manualQuery(cache, book)
  const heard = record(cache.view(book.at(7)))

  expect((await loader.called(0)).input).toBe(7)
  await loader.resolve(0, 'Emma')
  expect(heard.statuses).toEqual(['loading', 'success'])
  assertSuccess(cache.get(book.at(7)), 'Emma')
  expect(real).not.toHaveBeenCalled()
  expect(await createCache().load(book.at(7))).toStrictEqual(success('real 7'))
})

it('leaves the cache’s other queries, and the query’s own options, as they are', async () => {
  const book = defineQuery('book', () => 'real', { catch: (thrown) => ({ thrown }) })
  const cache = createCache()
  const loader = manualQuery(cache, book)
  const outcome = cache.load(book)
  await (await loader.called(0)).reject('down')
  expect(await outcome).toStrictEqual(failure({ thrown: 'down' }))
  expect(await cache.load(defineQuery('shelf', () => 1))).toStrictEqual(success(1))
})

it('takes over an entry that has loaded already', async () => {
  const book = defineQuery('book', () => 'real')
  const cache = createCache()
  const view = cache.view(book, {})
  await view.settled()
  const loader = manualQuery(cache, book)
  void view.refresh()
  await (await loader.called(0)).resolve('by hand')
  assertSuccess(view.state, 'by hand')
})

it('answers a paged query a page at a time', async () => {
  const feed = definePagedQuery('feed', (_input: PageRequest<string, number>) => ({
    items: ['real'],
    next: 0,
  }))
  const cache = createCache()
  const loader = manualQuery(cache, feed)
  const view = cache.view(feed.at('news'))
  record(view)

  await (await loader.called(0)).resolve({ items: ['a'], next: 1 })
  void view.loadMore()
  const second = await loader.called(1)
  await second.resolve({ items: ['b'], next: 2 })
  expect(second.input).toEqual({ input: 'news', cursor: 1 })
  assertSuccess(view.state, { items: ['a', 'b'], next: 2, hasMore: true })
})

it('says what it expected of its arguments', () => {
  const book = defineQuery('book', () => 1)
  expect(() => manualQuery(book as never, book)).toThrow(/Expected a cache and then a query/)
  expect(() => manualQuery(createCache(), (() => 1) as never)).toThrow(/Expected a query/)
})
