import { manualLoader, record } from '@tidemark/testing'
import { expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { createCache, definePagedQuery, retryOnError, type PageRequest } from '../index.js'

useFakeClock()

/** A watched list whose first page, `[1]`, has come. */
async function list(next: unknown = 'b') {
  const loader = manualLoader<PageRequest<void, unknown>, { items: number[]; next?: unknown }>()
  const query = definePagedQuery('list', loader, {
    id: Math.floor,
    use: [retryOnError({ times: 1, delay: 10 })],
  })
  const cache = createCache()
  const view = cache.view(query)
  record(view)
  await pass()
  await loader.resolve(0, { items: [1], next })
  const more = async () => (void view.loadMore(), pass())
  return {
    cache,
    query,
    loader,
    view,
    more,
    cursors: () => loader.calls.map(({ input }) => input.cursor),
  }
}

test.each([
  [null, false],
  ['', false],
  [0, true],
])('after a next of %j there is more: %s', async (next, hasMore) => {
  const { view, more, loader } = await list(next)
  await more()
  expect([view.state.data?.hasMore, loader.calls.length]).toEqual([hasMore, hasMore ? 2 : 1])
})

test('an item that comes again keeps its place, and takes the newer value', async () => {
  const { view, more, loader } = await list()
  await more()
  await loader.resolve(1, { items: [2, 1.5], next: 'c' })
  expect(view.state.data?.items).toEqual([1.5, 2])
  await more()
  await loader.resolve(2, { items: [2.5, 3], next: 'd' })
  view.updateData((old) => ({ ...old, items: old.items.slice(1) }))
  await more()
  await loader.resolve(3, { items: [3.5, 1] })
  expect(view.state.data?.items).toEqual([2.5, 3.5, 1])
})

test('a cursor that comes again is the end, and an empty page starts nothing', async () => {
  const { view, more, loader, cursors } = await list()
  await more()
  await loader.resolve(1, { items: [], next: 'c' })
  await pass(1000)
  expect(cursors()).toEqual([undefined, 'b'])
  await more()
  await loader.resolve(2, { items: [2], next: 'b' })
  await more()
  expect([view.state.data?.hasMore, cursors()]).toEqual([false, [undefined, 'b', 'c']])
})

test('a page with no items is a failure that says so, and the list stays', async () => {
  const { view, more, loader } = await list()
  await more()
  await loader.resolve(1, { rows: [] } as never)
  expect([view.more.state.error?.message, view.state.data?.items]).toEqual([
    expect.stringContaining('`items`'),
    [1],
  ])
})

test('a refresh follows the new cursors, and tries only a failed page again', async () => {
  const { view, more, loader, cursors } = await list()
  await more()
  await loader.resolve(1, { items: [2], next: 'c' })
  void view.refresh()
  await pass()
  await loader.resolve(2, { items: [5], next: 'x' })
  await loader.reject(3, new Error('down'))
  await pass(10)
  expect(view.state.data?.items).toEqual([1, 2])
  await loader.resolve(4, { items: [6], next: 'y' })
  expect([view.state.data?.items, cursors().slice(2)]).toEqual([
    [5, 6],
    [undefined, 'x', 'x'],
  ])
})

test('a page is added to the result of updateData, and setData makes the list one page long', async () => {
  const { view, more, loader } = await list()
  await more()
  view.updateData((old) => ({ ...old, items: [7] }))
  await loader.resolve(1, { items: [2], next: 'c' })
  expect(view.state.data?.items).toEqual([7, 2])
  view.setData({ items: [9], next: 'z', hasMore: true })
  void view.refresh()
  await pass()
  await loader.resolve(2, { items: [1], next: 'b' })
  expect([view.state.status, loader.calls.length]).toEqual(['success', 3])
})
