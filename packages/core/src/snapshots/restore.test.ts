import { expect, onTestFinished, test, vi } from 'vitest'
import { oneQuery } from '../../test/caches.js'
import { pass, useFakeClock } from '../../test/clock.js'
import {
  failure,
  loading,
  refreshing,
  restoreCache,
  saveCache,
  success,
  toWire,
  type RemoteData,
} from '../index.js'

useFakeClock()
type Made = ReturnType<typeof oneQuery>

/** A snapshot of book 1, answered `age` ms before it was saved, by a clock that is `ahead`. */
function snapshotOf(state: RemoteData<string>, age = 0, ahead = 0) {
  const savedAt = Date.now() + ahead
  return {
    v: 1,
    savedAt,
    entries: [{ name: 'book', key: '1', state: toWire(state), at: savedAt - age }],
  }
}

test('a snapshot holds the chosen entries, with no edit and no running load', async () => {
  const { cache, book, write, watch } = oneQuery()
  for (const id of [1, 2]) cache.setData(book.at(id), 'old')
  write(1)
  await watch(3)
  const snapshot = saveCache(
    cache,
    book.where((id) => id !== 2),
  )
  expect(structuredClone(snapshot)).toStrictEqual(snapshotOf(success('old')))
})

test.each([
  [50, 'there'],
  [100, 'here'],
  [150, 'here'],
])('against 100 ms, an answer %d ms old leaves %s', async (age, winner) => {
  const { cache, book, dataOf } = oneQuery()
  cache.setData(book.at(1), 'here')
  await pass(100)
  restoreCache(cache, snapshotOf(success('there'), age))
  expect(dataOf(1)).toBe(winner)
})

test('a clock that is ahead is allowed for, in later snapshots too', async () => {
  const { cache, book, dataOf } = oneQuery()
  restoreCache(cache, snapshotOf(success('first'), 0, 60_000))
  const second = snapshotOf(success('second'), -10, 60_000)
  await pass(70_000)
  cache.setData(book.at(1), 'here')
  await pass(10)
  restoreCache(cache, { ...second, entries: [{ ...second.entries[0], at: Date.now() + 59_000 }] })
  expect(dataOf(1)).toBe('here')
})

test('an answer shows under a running load, and a failure does not', async () => {
  const { cache, loader, watch } = oneQuery()
  const heard = await watch(1)
  restoreCache(cache, snapshotOf(failure(new Error('down'))))
  restoreCache(cache, snapshotOf(success('there')))
  await loader.resolve(0, 'here')
  expect(heard.states).toEqual([loading(), refreshing('there'), success('here')])
})

test.each<[string, (made: Made) => unknown, string[]]>([
  ['an invalidation', ({ cache }) => cache.invalidate(), ['there']],
  ['updateData', ({ cache, book }) => cache.updateData(book, String), ['there']],
  ['a saved write', ({ write }) => write(1).send.resolve(0), ['there']],
  ['an open write', ({ write }) => void write(1), ['there+']],
  ['a clear', ({ cache, book }) => cache.clear(book), []],
])('an answer from before %s is stale, or dropped', async (_what, act, shown) => {
  const made = oneQuery()
  const snapshot = snapshotOf(success('there'))
  await pass(10)
  await act(made)
  restoreCache(made.cache, snapshot)
  made.dataOf(1)
  expect(made.cache.entries().map(({ state, stale }) => stale && state.data)).toEqual(shown)
})

test.each<[string, (made: Made) => unknown, string | undefined]>([
  ['outlasts keepFor', () => pass(3_600_000), 'there'],
  ['goes after a day', () => pass(86_400_000), undefined],
  [
    'is dropped by a wide updateData',
    ({ cache, book }) => cache.updateData(book, String),
    undefined,
  ],
  [
    'is dropped by a wide clear',
    ({ cache, book }) => cache.clear(book.where(() => false)),
    undefined,
  ],
])('an entry that nothing has named %s', async (_what, act, data) => {
  const made = oneQuery()
  restoreCache(made.cache, snapshotOf(success('there')))
  await act(made)
  expect(made.dataOf(1)).toBe(data)
})

test('an answer that comes as its entry expires takes that entry’s place', async () => {
  const { cache, book, dataOf } = oneQuery({ keepFor: 1000 })
  cache.setData(book.at(1), 'here')
  await pass(999)
  const snapshot = snapshotOf(success('there'))
  // The entry's time is up once the call is under way: after it has read the clock twice.
  const now = Date.now()
  const clock = vi.spyOn(Date, 'now').mockReturnValue(now + 1)
  clock.mockReturnValueOnce(now).mockReturnValueOnce(now)
  onTestFinished(() => clock.mockRestore())
  restoreCache(cache, snapshot)
  expect(dataOf(1)).toBe('there')
})

test.each<[(good: ReturnType<typeof snapshotOf>) => unknown, string]>([
  [() => null, 'expected an object'],
  [(good) => ({ ...good, v: 2 }), '"v"'],
  [
    (good) => ({ ...good, entries: [...good.entries, { ...good.entries[0], at: 'now' }] }),
    '"entries.1.at"',
  ],
  [
    (good) => ({ ...good, entries: [{ ...good.entries[0], state: toWire(loading()) }] }),
    '"entries.0.state.status"',
  ],
])('a malformed snapshot names the field, and changes nothing: %#', (spoil, field) => {
  const { cache, dataOf } = oneQuery()
  expect(restoreCache(cache, spoil(snapshotOf(success('there')))).error?.message).toContain(field)
  expect(dataOf(1)).toBeUndefined()
})
