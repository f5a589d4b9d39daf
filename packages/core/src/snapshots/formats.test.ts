// The fixtures are what users have stored. They never change, and every release must open them.
import { readFileSync } from 'node:fs'
import { beforeEach, expect, test, vi } from 'vitest'
import { oneQuery } from '../../test/caches.js'
import { useFakeClock } from '../../test/clock.js'
import {
  definePagedQuery,
  persistCache,
  restoreCache,
  saveCache,
  type PageRequest,
} from '../index.js'

useFakeClock()
beforeEach(() => void vi.setSystemTime(1_000_000))
const fixture = (name: string) =>
  readFileSync(new URL(`../../test/fixtures/${name}.json`, import.meta.url), 'utf8')

test('snapshot format 1 opens whole', async () => {
  const { cache, book } = oneQuery()
  const snapshot = JSON.parse(fixture('snapshot-1'))
  expect(restoreCache(cache, snapshot).status).toBe('success')
  expect(saveCache(cache)).toStrictEqual(snapshot)
  expect(cache.get(book.at(2))).toMatchObject({
    data: 'two',
    error: { message: 'down', status: 503 },
  })

  const list = definePagedQuery('list', ({ cursor = 0 }: PageRequest<object, number>) => ({
    items: [cursor + 10],
    next: cursor + 1,
  }))
  const view = cache.view(
    list.at({
      with: [undefined, NaN, true],
      tags: new Set(['b', 'a']),
      at: new Date(5),
      big: 7n,
      map: new Map([['a', null]]),
      query: new URLSearchParams('q=x'),
      url: new URL('https://a.test'),
    }),
  )
  expect(view.state.data?.items).toEqual([0, 1])
  expect((await view.refresh()).data?.items).toEqual([10, 11])
})

test('its stored form opens whole', () => {
  const { cache, book, dataOf } = oneQuery()
  const storage = { getItem: () => fixture('stored-1'), setItem() {}, removeItem() {} }
  persistCache(cache, storage, { version: 3 }).stop()
  expect(dataOf(1)).toBe('one')
  expect(cache.entries(book)).toMatchObject([{ answeredAt: 999_000, stale: true }])
})
