import { describe, expect, test, vi } from 'vitest'
import { oneQuery } from '../../test/caches.js'
import { pass, uncaughtDuring, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import { soFar } from '../../test/resources.js'
import {
  createCache,
  defineQuery,
  failure,
  fromStream,
  loading,
  notAsked,
  pollEvery,
  refreshing,
  retryOnError,
  success,
  timeoutAfter,
} from '../index.js'

useFakeClock()
const error = new Error('down')

describe('load', () => {
  test('gives a fresh answer with no request, unless the call wants a fresher one', async () => {
    const { cache, book, loader } = oneQuery()
    cache.setData(book.at(1), 'one')
    await pass(4999)
    expect(await cache.load(book.at(1))).toEqual(success('one'))
    expect([await soFar(cache.load(book.at(1), { freshFor: 10 })), loader.calls.length]).toEqual([
      'pending',
      1,
    ])
  })

  test('outlives the watcher whose load it joined', async () => {
    const { cache, book, loader, watch } = oneQuery()
    const heard = await watch(1)
    const outcome = cache.load(book.at(1))
    heard.stop()
    await pass()
    await loader.resolve(0, 'one')
    expect(await outcome).toEqual(success('one'))
  })

  test('leaves a failure for the first watcher to show, and the next to try again', async () => {
    const { cache, book, loader, watch } = oneQuery()
    void cache.load(book.at(1))
    await pass()
    await loader.reject(0, error)
    const first = await watch(1)
    expect([first.states, loader.calls.length]).toEqual([[failure(error)], 1])
    first.stop()
    await pass()
    await watch(1)
    expect(loader.calls).toHaveLength(2)
  })
})

test('a hundred invalidations during a load cost one more, and their promise waits for it', async () => {
  const { cache, loader, watch } = oneQuery()
  const heard = await watch(1)
  const done = Promise.all(Array.from({ length: 100 }, () => cache.invalidate()))
  await loader.resolve(0, 'old')
  expect(await soFar(done)).toBe('pending')
  await loader.resolve(1, 'new')
  await done
  expect([heard.states, loader.calls.length]).toEqual([
    [loading(), refreshing('old'), success('new')],
    2,
  ])
})

test.each([0, 1000, 30 * 86_400_000])(
  'an entry goes %d ms after its last use, with no timer',
  async (keepFor) => {
    const { cache, book, loader, watch, dataOf } = oneQuery({ keepFor })
    const heard = await watch(1)
    await loader.resolve(0, 'one')
    await pass(keepFor + 1)
    heard.stop()
    expect(dataOf(1)).toBe('one')
    await pass(Math.max(0, keepFor - 1))
    expect([dataOf(1), vi.getTimerCount()]).toEqual([keepFor ? 'one' : undefined, 0])
    await pass(1)
    expect(cache.entries(book)).toEqual([])
  },
)

describe('clear', () => {
  test('aborts loads, whose callers get not asked, and can leave watchers at rest', async () => {
    const { cache, book, loader, watch } = oneQuery()
    const heard = await watch(1)
    const outcome = cache.load(book.at(1))
    cache.clear(undefined, { reload: false })
    await pass()
    expect([await outcome, heard.statuses]).toEqual([notAsked(), ['loading', 'notAsked']])
    expect(loader.calls.map(({ signal }) => signal.aborted)).toEqual([true])
  })

  test('fails the writes that have not left, and the one that has commits nothing', async () => {
    const { cache, book, write, dataOf } = oneQuery()
    cache.setData(book.at(1), 'one')
    const [first, second] = [write(1), write(1)]
    cache.clear()
    await first.send.resolve(0)
    expect([(await second.result).status, second.send.calls, dataOf(1)]).toEqual([
      'failure',
      [],
      undefined,
    ])
  })
})

describe('writes', () => {
  test('an edit that throws changes no entry, and nothing is sent', async () => {
    const { cache, book, dataOf } = oneQuery()
    for (const id of [1, 2]) cache.setData(book.at(id), 'old')
    const send = vi.fn()
    const change = (_data: string, id: number) => {
      if (id === 2) throw error
      return 'new'
    }
    expect(await cache.mutate({ update: (edit) => edit(book, change), send })).toEqual(
      failure(error),
    )
    expect([dataOf(1), send.mock.calls]).toEqual(['old', []])
  })

  test('only those that could touch one entry wait for each other', async () => {
    const { write } = oneQuery()
    const writes = [write(1), write(2), write(1)]
    await pass()
    expect(writes.map(({ send }) => send.calls.length)).toEqual([1, 1, 0])
  })

  test('an empty entry waits a second, shows a placeholder, and loads again afterwards', async () => {
    const { cache, book, loader, watch, write } = oneQuery()
    const { send } = write(1)
    const heard = await watch(1)
    const outcome = cache.load(book.at(1))
    await pass(999)
    expect(loader.calls).toHaveLength(0)
    await pass(1)
    await loader.resolve(0, 'early')
    await pass(10_000)
    expect(heard.states.at(-1)).toEqual({ ...refreshing('early'), placeholder: true })
    await send.resolve(0)
    await loader.resolve(1, 'late')
    expect([await outcome, loader.calls.length]).toEqual([success('late'), 2])
  })

  test.each([
    [404, false],
    [408, true],
    [500, true],
    [undefined, true],
  ])('after a %s, its entry is stale: %s', async (status, stale) => {
    const { cache, book, write } = oneQuery()
    cache.setData(book.at(1), 'one')
    await write(1).send.reject(0, Object.assign(new Error(), { status }))
    expect(cache.entries(book)).toMatchObject([{ stale, state: success('one') }])
  })

  test('the 1,001st is refused', async () => {
    const { write } = oneQuery()
    for (let id = 0; id < 1000; id++) write(id)
    expect((await write(0).result).error).toBeInstanceOf(RangeError)
  })
})

test('a query’s plugin takes the place of the cache’s of its kind', async () => {
  const use = [retryOnError({ delay: 1 }), timeoutAfter(10)]
  const { loader, watch } = oneQuery({ use }, { use: [retryOnError({ times: 1, delay: 1 })] })
  const heard = await watch(1)
  await pass(100)
  expect([loader.calls.length, heard.states.at(-1)?.error?.name]).toEqual([2, 'TimeoutError'])
})

test('an invalidation opens a stream afresh', async () => {
  const feeds = [feed<string>(), feed<string>()]
  let opened = 0
  const cache = createCache()
  const view = cache.view(
    defineQuery(
      'news',
      fromStream(() => feeds[opened++]!.values),
    ),
  )
  view.subscribe(() => {})
  void feeds[0]!.push('one')
  await pass()
  void cache.invalidate()
  await pass()
  expect([view.state, opened]).toEqual([refreshing('one'), 2])
})

test('loaders, sends and a stream’s first step run inside `around`, with its fetch', async () => {
  let depth = 0
  const fetch = vi.fn()
  const cache = createCache({ fetch, around: (call) => (depth++, call(), depth--) })
  const look = (_input: void, context: { fetch: unknown }) => [depth, context.fetch]
  async function* stream() {
    yield depth
  }
  expect((await cache.load(defineQuery('look', look))).data).toEqual([1, fetch])
  expect((await cache.mutate({ send: look })).data).toEqual([1, fetch])
  expect((await cache.load(defineQuery('stream', fromStream(stream)))).data).toBe(1)
})

test('a server cache watches nothing, ages nothing and tries nothing again', async () => {
  const use = [retryOnError(), pollEvery(10)]
  const { cache, book, loader, watch } = oneQuery({ server: true, use, keepFor: 0 })
  await watch(1)
  expect(loader.calls).toHaveLength(0)
  void cache.load(book.at(1))
  await pass()
  await loader.reject(0, error)
  await pass(86_400_000)
  expect([await cache.load(book.at(1)), loader.calls.length, vi.getTimerCount()]).toEqual([
    failure(error),
    1,
    0,
  ])
})

test('a listener, a where and a placeholder that throw harm nothing else', async () => {
  const { cache, book, dataOf } = oneQuery()
  const fail = () => {
    throw error
  }
  const uncaught = await uncaughtDuring(async () => {
    const stop = cache.subscribe(fail)
    cache.setData(book.at(1), 'one')
    stop()
    await cache.invalidate(book.where(fail))
    expect(cache.view(book.at(2), { placeholder: fail }).peek()).toEqual(loading())
    await pass()
  })
  expect([uncaught, dataOf(1)]).toEqual([[error, error, error], 'one'])
})

test.each<[(made: ReturnType<typeof oneQuery>) => unknown, RegExp]>([
  [({ book }) => (book as unknown as (id: number) => void)(7), /book\.at\(input\)/],
  [({ cache }) => cache.invalidate('book' as never), /defineQuery/],
  [({ cache, book }) => cache.get(book.where(Boolean) as never), /one entry/],
  [() => defineQuery('book', String, { freshFor: -1 }), /freshFor/],
  [() => createCache({ keepFor: NaN }), /keepFor/],
])('a slip says what was expected: %#', (slip, message) => {
  expect(() => slip(oneQuery())).toThrow(message)
})
