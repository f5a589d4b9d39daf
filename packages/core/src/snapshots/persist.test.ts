// @vitest-environment happy-dom
import { record } from '@tidemark/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { oneQuery } from '../../test/caches.js'
import { pass, useFakeClock } from '../../test/clock.js'
import { openPage } from '../../test/page.js'
import {
  defineQuery,
  persistCache,
  saveCache,
  type CacheStorage,
  type PersistOptions,
} from '../index.js'

useFakeClock()

function memory(text: string | null = null) {
  const storage = {
    text,
    getItem: () => storage.text,
    setItem: vi.fn((_key: string, next: string) => void (storage.text = next)),
    removeItem: () => void (storage.text = null),
  }
  return storage
}

/** The same storage, taking 100 ms for each call. */
function slow(storage: ReturnType<typeof memory>): CacheStorage {
  const later = (work: () => unknown) => new Promise((end) => setTimeout(end, 100)).then(work)
  return {
    getItem: () => later(() => storage.text && JSON.parse(storage.text)),
    setItem: (key, text) => later(() => storage.setItem(key, text)),
    removeItem: () => later(storage.removeItem),
  }
}

/** A visit to an app that keeps its cache in this storage. */
function visit(storage: CacheStorage | undefined, options?: PersistOptions) {
  const made = oneQuery({ keepFor: 1000 })
  const onError = vi.fn()
  const persistence = persistCache(made.cache, storage, { onError, ...options })
  onTestFinished(persistence.stop)
  return { ...made, ...persistence, onError }
}

async function holdingOne() {
  const storage = memory()
  const { cache, book, flush, stop } = visit(storage)
  cache.setData(book.at(1), 'one')
  await flush()
  stop()
  await pass(10)
  return storage
}

test('a burst of changes is one save, and watching is none', async () => {
  const storage = memory()
  const { cache, book, watch } = visit(storage)
  for (let id = 0; id < 1000; id++) cache.setData(book.at(id), 'one')
  await pass(500)
  await watch(1)
  await pass(500)
  expect(storage.setItem).toHaveBeenCalledOnce()
  expect(visit(storage).dataOf(999)).toBe('one')
})

test('a placeholder that borrows from stored data shows once that is restored', async () => {
  const { cache, book, dataOf } = visit(slow(await holdingOne()))
  const view = cache.view(book.at(2), { placeholder: () => dataOf(1) })
  record(view)
  await pass(100)
  expect(view.state).toEqual({ status: 'refreshing', data: 'one', placeholder: true })
})

test('a change to one entry that has left the cache reaches its stored answer and no other', async () => {
  const storage = memory()
  const { cache, book, flush } = visit(storage)
  for (const id of [1, 2, 3]) cache.setData(book.at(id), 'old')
  await pass(2000)
  await cache.invalidate(book.at(1))
  cache.updateData(book.at(2), () => 'new')
  await flush()
  const stored = saveCache(visit(storage).cache).entries
  expect(stored.map(({ key, invalidated }) => [key, invalidated])).toEqual([
    ['1', true],
    ['3', undefined],
  ])
})

test('a change to a whole query spares the stored answers of one whose name starts alike', async () => {
  const storage = memory()
  const { cache, book, flush } = visit(storage)
  const books = defineQuery('books', async () => 'all')
  cache.setData(book.at(1), 'one')
  cache.setData(books, 'all')
  await pass(2000)
  cache.updateData(book, () => 'new')
  await flush()
  expect(saveCache(visit(storage).cache).entries.map(({ name }) => name)).toEqual(['books'])
})

test('hiding the page saves at once', () => {
  const storage = memory()
  const { cache, book } = visit(storage)
  cache.setData(book.at(1), 'one')
  openPage().hide()
  expect(storage.text).toContain('"one"')
})

test('data outlasts keepFor and a failed refresh, and an invalidation is stored', async () => {
  const storage = await holdingOne()
  const { cache, book, loader, flush, dataOf } = visit(storage)
  void cache.view(book.at(1)).refresh()
  await pass()
  await loader.reject(0, new Error('down'))
  await pass(2000)
  expect(dataOf(1)).toBeUndefined()
  await cache.invalidate(book.at(1))
  await flush()
  expect(visit(storage).cache.entries(book.at(1))).toMatchObject([
    { stale: true, state: { status: 'success', data: 'one' } },
  ])
})

test.each([
  [{ version: 2 }, undefined],
  [{ maxAge: 5 }, undefined],
  [{ only: [] }, undefined],
  [{ maxAge: 50 }, 'one'],
])('with %o the data is %s', async (options, data) => {
  const { dataOf, onError } = visit(await holdingOne(), options)
  expect([dataOf(1), onError.mock.calls]).toEqual([data, []])
})

test('no save comes before a slow restore, or loses what that brings', async () => {
  const storage = await holdingOne()
  const { cache, book, flush } = visit(slow(storage))
  cache.setData(book.at(2), 'two')
  await Promise.all([flush(), pass(200)])
  const next = visit(storage)
  expect([next.dataOf(1), next.dataOf(2)]).toEqual(['one', 'two'])
})

test('a clear during a slow restore leaves nothing', async () => {
  const storage = await holdingOne()
  const { cache, dataOf } = visit(slow(storage))
  cache.clear()
  await pass(200)
  expect([dataOf(1), storage.text]).toEqual([undefined, null])
})

test('a full storage loses nothing in memory, and keeps nothing that was cleared', async () => {
  const storage = await holdingOne()
  const { cache, book, dataOf, onError } = visit(storage)
  storage.setItem.mockImplementation(() => {
    throw new Error('full')
  })
  cache.setData(book.at(2), 'two')
  cache.clear(book.at(1))
  expect([dataOf(2), storage.text, onError.mock.calls.length]).toEqual(['two', null, 1])
})

test('data that JSON cannot hold is reported, and the rest is stored', async () => {
  const storage = memory()
  const { cache, book, flush, onError } = visit(storage)
  cache.setData(book.at(1), 1n as never)
  cache.setData(book.at(2), 'two')
  await flush()
  expect([visit(storage).dataOf(2), onError.mock.calls.length]).toEqual(['two', 1])
})

test.each(['{"v":1,"sav', '"ours?"', '{"v":2}'])(
  'the text %s is reported, and the app starts empty',
  async (text) => {
    const { cache, restored, onError } = visit(memory(text))
    await restored
    expect([cache.entries(), onError.mock.calls.length]).toEqual([[], 1])
  },
)

test('with no storage it does nothing', async () => {
  const { cache, book, restored } = visit(undefined)
  cache.setData(book.at(1), 'one')
  await restored
  expect(vi.getTimerCount()).toBe(0)
})
