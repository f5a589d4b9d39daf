import { createCache, defineQuery, inspectCache } from '@tidemark/core'
import { expect, test } from 'vitest'
import { History, LANES_KEPT } from './history.js'
import { WRITES_KEPT } from './writes.js'

const book = defineQuery('book', (id: number) => `Book ${id}`)

function follow(cache = createCache()) {
  const inspector = inspectCache(cache)
  const history = new History(inspector)
  cache.subscribe((event) => history.hear(event))
  const laneOf = (id: number) =>
    history
      .laneOf(inspector.entries().find(({ input }) => input === id)!)
      .map(({ status }) => status)
  return { cache, history, laneOf }
}

test('an entry older than the panel starts its lane with the state that it had', async () => {
  const cache = createCache()
  await cache.load(book.at(1))
  const { laneOf } = follow(cache)
  await cache.load(book.at(1), { freshFor: 0 })
  expect(laneOf(1)).toEqual(['success', 'refreshing', 'success'])
})

test('only the entries that changed last keep their past', async () => {
  const { cache, laneOf } = follow()
  for (let id = 0; id <= LANES_KEPT; id++) await cache.load(book.at(id))
  expect(laneOf(0)).toEqual(['success'])
  expect(laneOf(1)).toEqual(['loading', 'success'])
})

test('the past of a removed entry goes with it', async () => {
  const { cache, laneOf } = follow()
  await cache.load(book.at(1))
  cache.clear()
  cache.setData(book.at(1), 'New')
  expect(laneOf(1)).toEqual(['success'])
})

test('only the last writes are kept, and any that is still open', async () => {
  const { cache, history } = follow()
  void cache.mutate({ send: () => new Promise(() => {}) })
  for (let n = 1; n <= 300; n++) await cache.mutate({ send: () => n })
  const writes = history.writes.list()
  expect(writes).toHaveLength(WRITES_KEPT + 1)
  expect(writes[0]).toMatchObject({ stage: 'saved', result: '300' })
  expect(writes.at(-1)).toMatchObject({ stage: 'sending' })
})

test('a write names each target once, and counts those past the sixth', async () => {
  const { cache, history } = follow()
  for (let id = 0; id < 9; id++) cache.setData(book.at(id), '')
  await cache.mutate({
    update(edit) {
      for (const id of [0, 0, 1, 2, 3, 4, 5, 6, 7, 8]) edit(book.at(id), () => 'edited')
    },
    send: () => {},
  })
  expect(history.writes.list()[0]!.touches.join()).toBe(
    'book 0,book 1,book 2,book 3,book 4,book 5,3 more',
  )
})

test('a write older than the panel is listed once it ends', async () => {
  const cache = createCache()
  const saved = cache.mutate({ send: async () => 'done' })
  const { history } = follow(cache)
  await saved
  expect(history.writes.list()).toMatchObject([{ stage: 'saved', result: '"done"' }])
})
