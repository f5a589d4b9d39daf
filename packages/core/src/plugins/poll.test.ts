// @vitest-environment happy-dom
import { manualLoader, record } from '@tidemark/testing'
import { expect, test, vi } from 'vitest'
import { pass, uncaughtDuring, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import { openPage } from '../../test/page.js'
import { createResource, failure, fromStream, notAsked, pollEvery, success } from '../index.js'

useFakeClock()

const boom = new Error('boom')

function poll(every: Parameters<typeof pollEvery>[0] = 100, options = {}) {
  const loader = manualLoader<void, string>()
  const resource = createResource(loader, { use: [pollEvery(every)], ...options })
  return { loader, resource, heard: record(resource) }
}

/** Checks that the next call comes after exactly that time. */
async function expectCallAfter({ calls }: { calls: readonly unknown[] }, ms: number) {
  const before = calls.length
  await pass(ms - 1)
  expect(calls).toHaveLength(before)
  await pass(1)
  expect(calls).toHaveLength(before + 1)
}

test('the wait starts when the resource comes to rest, so polls never overlap', async () => {
  const { loader, resource } = poll()
  for (const call of [0, 1]) {
    await pass(1030)
    expect(loader.calls).toHaveLength(call + 1)
    await loader.resolve(call, 'a')
    await expectCallAfter(loader, 100)
    expect(resource.state).toEqual({ status: 'refreshing', data: 'a' })
  }
})

test('a failure is polled, and its error stays until an answer replaces it', async () => {
  const { loader, heard } = poll()
  await (await loader.called(0)).reject(boom)
  await expectCallAfter(loader, 100)
  await loader.resolve(1, 'a')
  expect(heard.states.slice(1)).toEqual([
    failure(boom),
    { status: 'loading', error: boom },
    success('a'),
  ])
})

test.each([success('a'), failure(boom)])('an initial $status is polled', async (initial) => {
  await expectCallAfter(poll(100, { initial }).loader, 100)
})

test('a refresh by hand starts the wait anew', async () => {
  const { loader, resource } = poll(100, { initial: success('a') })
  await pass(60)
  void resource.refresh()
  await pass(60)
  await loader.resolve(0, 'a')
  await expectCallAfter(loader, 100)
})

test('polling goes on after a poll is cancelled', async () => {
  const { loader, resource } = poll(100, { initial: success('a') })
  await pass(100)
  resource.cancel()
  await expectCallAfter(loader, 100)
})

test('a resource that is not asked is not polled', async () => {
  const manual = poll(100, { manual: true })
  const cleared = poll(100, { initial: success('a') })
  cleared.resource.reset()
  await pass(1000)
  expect([manual.resource.state, cleared.resource.state]).toEqual([notAsked(), notAsked()])
})

test('a function picks each wait from the state at rest, and undefined stops it', async () => {
  const every = vi.fn((state: { data?: unknown }) => (state.data === 'done' ? undefined : 30))
  const { loader, resource } = poll(every, { initial: success('working') })
  await expectCallAfter(loader, 30)
  await loader.resolve(0, 'done')
  expect(vi.getTimerCount()).toBe(0)
  expect(every.mock.calls).toEqual([[success('working')], [success('done')]])

  resource.setData('working')
  await expectCallAfter(loader, 30)
})

test('a poll that falls due under an edit follows it, and the edit shows once', async () => {
  const { loader, resource, heard } = poll(100, { initial: success('x') })
  const send = manualLoader()
  await pass(50)
  void resource.mutate({ update: (data) => `${data}A`, send })
  await pass(500)
  expect([loader.calls.length, resource.state.status]).toEqual([0, 'optimistic'])
  await send.resolve(0, 'saved')
  await pass(100)
  await loader.resolve(0, 'xA')
  expect(new Set(heard.states.slice(1).map(({ data }) => data))).toEqual(new Set(['xA']))
  expect(resource.state).toEqual(success('xA'))
})

test('it rests while the page is hidden, and goes on when it shows', async () => {
  const page = openPage()
  const { loader } = poll(100, { initial: success('a') })
  await pass(50)
  page.hide()
  await pass(10_000)
  expect([loader.calls.length, vi.getTimerCount()]).toEqual([0, 0])
  page.show()
  await pass()
  expect([loader.calls.length, page.listeners()]).toEqual([1, 0])
})

test('a poll that waits for the page leaves no listener when the last watcher goes', async () => {
  const page = openPage()
  const { heard } = poll(100, { initial: success('a') })
  page.hide()
  await pass(100)
  expect(page.listeners()).toBe(1)
  heard.stop()
  expect(page.listeners()).toBe(0)
})

test('an open stream is not interrupted, and is polled once it has ended', async () => {
  const stream = feed()
  const open = vi.fn(() => stream.values)
  record(createResource(fromStream(open), { use: [pollEvery(100)] }))
  await stream.push('a')
  await pass(1000)
  expect(open).toHaveBeenCalledTimes(1)
  await stream.end()
  await pass(100)
  expect(open).toHaveBeenCalledTimes(2)
})

test('a page that starts hidden loads once, and showing it never interrupts a load', async () => {
  const page = openPage()
  page.hide()
  const { loader } = poll()
  await pass()
  page.show()
  await pass(1000)
  page.hide()
  await loader.resolve(0, 'a')
  await pass(1000)
  expect(loader.calls).toHaveLength(1)
})

test('it polls only while watched, and a passive listener is no watcher', async () => {
  const { loader, resource, heard } = poll(100, { initial: success('a') })
  resource.subscribe(() => {}, { passive: true })
  heard.stop()
  void resource.refresh()
  await (await loader.called(0)).resolve('b')
  expect(vi.getTimerCount()).toBe(0)
  record(resource)
  record(resource)
  expect(vi.getTimerCount()).toBe(1)
  await expectCallAfter(loader, 100)
})

test('a running poll is aborted when the last watcher leaves', async () => {
  const { loader, heard } = poll(100, { initial: success('a') })
  await pass(100)
  heard.stop()
  expect(loader.calls[0]!.signal.aborted).toBe(true)
  expect(vi.getTimerCount()).toBe(0)
})

test.each([2 ** 31, 2 ** 32 + 7])('a wait of %d ms is kept in full', async (ms) => {
  await expectCallAfter(poll(ms, { initial: success('a') }).loader, ms)
})

test.each([
  ['throws', () => JSON.parse('{') as number, SyntaxError],
  ['gives -1', () => -1, RangeError],
  ['gives NaN', () => NaN, RangeError],
])('a function that %s is reported, and leaves the resource at rest', async (_, every, kind) => {
  const reported = await uncaughtDuring(async () => {
    const loaded = poll(every)
    await (await loaded.loader.called(0)).resolve('a')
    const given = poll(every, { initial: success('a') })
    await pass(1000)
    expect([loaded, given].map(({ heard }) => heard.states.at(-1))).toEqual([
      success('a'),
      success('a'),
    ])
  })
  expect(reported).toEqual([expect.any(kind), expect.any(kind)])
})

test.each([-1, NaN])('%d ms throws at once', (ms) => {
  expect(() => pollEvery(ms)).toThrow(RangeError)
})
