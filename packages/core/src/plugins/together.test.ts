import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import {
  createResource,
  createTask,
  debounceInput,
  failure,
  fromResult,
  fromStream,
  pollEvery,
  refreshOnFocus,
  refreshOnReconnect,
  retryOnError,
  success,
  timeoutAfter,
} from '../index.js'

useFakeClock()

const boom = new Error('boom')
const retry = retryOnError({ times: 2, delay: 10 })
const timeout = timeoutAfter(100)

function orders<T>(items: T[]): T[][] {
  if (items.length < 2) return [items]
  return items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]))
}

describe.each(['resource', 'task'])('on a %s', (kind) => {
  function start(use: (typeof retry)[], loader: () => unknown) {
    const subject = kind === 'task' ? createTask(loader, { use }) : createResource(loader, { use })
    void ('run' in subject ? subject.run() : subject.load())
    return subject
  }

  test('a timeout inside a retry limits each try', async () => {
    const loader = manualLoader()
    const subject = start([retry, timeout], loader)
    await pass(220)
    expect(loader.calls.map(({ signal }) => signal.aborted)).toEqual([true, true, false])
    loader.calls[0]!.progress({ loaded: 1 })
    await loader.resolve(1, 'late')
    expect(subject.state).toStrictEqual({ status: 'loading', attempt: 3 })
    await loader.resolve(2, 'ok')
    expect([subject.state, vi.getTimerCount()]).toEqual([success('ok'), 0])
  })

  test.each([
    ['a try', 50, 2],
    ['a delay', 95, 1],
  ])('a timeout outside a retry ends all tries, during %s', async (_, failAt, calls) => {
    const loader = manualLoader()
    const subject = start([timeout, retry], loader)
    await pass(failAt)
    await loader.reject(0, boom)
    expect(subject.state.attempt).toBe(2)
    await pass(100 - failAt)
    expect([subject.state.error?.name, vi.getTimerCount()]).toEqual(['TimeoutError', 0])
    await pass(1000)
    expect([loader.calls.length, loader.calls.at(-1)!.signal.aborted]).toEqual([calls, true])
  })

  test.each(orders([retry, timeout]))('a fromResult failure stays itself (%#)', async (...use) => {
    const subject = start(use, fromResult(() => failure('taken')) as () => unknown)
    await pass()
    expect(subject.state).toEqual(failure('taken'))
  })
})

const four = Object.entries({ retry, timeout, debounce: debounceInput(300), poll: pollEvery(1000) })

test.each(orders(four).map((order) => [order.map(([name]) => name).join(), order] as const))(
  'the debounce waits once, outside the rest, and the poll follows the last try: %s',
  async (_, order) => {
    const started = Date.now()
    const calls: [string, number][] = []
    function loader(input: string) {
      if (calls.push([input, Date.now() - started]) === 2) throw boom
      return input
    }
    const resource = createResource(loader, { manual: true, use: order.map(([, one]) => one) })
    const heard = record(resource)
    await resource.load('a')
    void resource.load('b')
    await pass(1310)
    expect(calls).toEqual([
      ['a', 0],
      ['b', 300],
      ['b', 310],
      ['b', 1310],
    ])
    expect(heard.statuses).not.toContain('failure')
    heard.stop()
    expect(vi.getTimerCount()).toBe(0)
  },
)

describe('a stream', () => {
  function watch(use: (typeof retry)[], options = {}) {
    const feeds = [feed<string>(), feed<string>(), feed<string>()] as const
    let opened = 0
    const loader = fromStream(() => feeds[opened++]!.values, options)
    const resource = createResource(loader, { use })
    return { feeds, resource, heard: record(resource), opened: () => opened }
  }

  test('is opened again by a retry, and keeps its last value meanwhile', async () => {
    const { feeds, heard } = watch([retry])
    await feeds[0].push('a')
    await feeds[0].fail(boom)
    await pass(10)
    await feeds[1].push('b')
    expect(heard.states.slice(1)).toStrictEqual([
      success('a'),
      { status: 'refreshing', data: 'a', attempt: 2 },
      success('b'),
    ])
  })

  test('is closed by a timeout if no value comes', async () => {
    const { feeds, resource } = watch([timeout])
    await pass(100)
    expect(resource.state.error?.name).toBe('TimeoutError')
    expect(feeds[0].closed).toHaveBeenCalledTimes(1)
  })

  test.each([false, true])('outlives a timeout once a value came, partial: %s', async (partial) => {
    const { feeds, resource, heard } = watch([retry, timeout], { partial })
    await feeds[0].push('a')
    await pass(1000)
    await feeds[0].push('b')
    expect(resource.state).toEqual({ status: partial ? 'refreshing' : 'success', data: 'b' })
    heard.stop()
    expect(feeds[0].closed).toHaveBeenCalledTimes(1)
  })
})

test('one plugin value serves many resources, each with its own count and timers', async () => {
  const use = [pollEvery(1000), retry, timeout]
  const loaders = [0, 1].map(() => vi.fn<() => unknown>().mockRejectedValue(boom))
  const [first] = loaders.map((loader) => record(createResource(loader, { use })))
  await pass(20)
  first!.stop()
  await pass(1020)
  expect(loaders.map(({ mock }) => mock.calls.length)).toEqual([3, 6])
})

test('no plugin applies to an edit', async () => {
  const send = manualLoader()
  const resource = createResource(() => 1, { initial: success(1), use: [retry, timeout] })
  record(resource)
  const result = resource.mutate({ update: (count) => count + 1, send })
  await pass(1000)
  await send.reject(0, boom)
  await pass(1000)
  expect([await result, send.calls.length]).toEqual([failure(boom), 1])
})

test('without a browser, the focus and reconnect plugins do nothing', async () => {
  const resource = createResource(() => 1, { use: [refreshOnFocus(), refreshOnReconnect()] })
  const heard = record(resource)
  await pass(60_000)
  expect([heard.statuses, vi.getTimerCount()]).toEqual([['loading', 'success'], 0])
  heard.stop()
})

test.each([retryOnError, pollEvery, () => () => {}, {}, null, undefined, false, 'retry'])(
  'something in use that is not a plugin throws a TypeError that says so (%#)',
  (wrong) => {
    for (const create of [createResource, createTask] as (typeof createTask)[]) {
      const make = () => create(() => 1, { use: [retry, wrong as never] })
      expect(make).toThrow(TypeError)
      expect(make).toThrow(/plugin/)
    }
  },
)

test.each([debounceInput(1), pollEvery(1), refreshOnFocus(), refreshOnReconnect()])(
  'a task refuses a plugin that is for resources (%#)',
  (plugin) => expect(() => createTask(() => 1, { use: [plugin as never] })).toThrow(TypeError),
)
