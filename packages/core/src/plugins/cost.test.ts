// @vitest-environment happy-dom
import { manualLoader, record } from '@tidemark/testing'
import { expect, onTestFinished, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { openPage } from '../../test/page.js'
import {
  createResource,
  createTask,
  debounceInput,
  fromResult,
  fromStream,
  pollEvery,
  refreshOnFocus,
  refreshOnReconnect,
  retryOnError,
  success,
  timeoutAfter,
  type LoaderContext,
} from '../index.js'

useFakeClock()

const wrappers = [timeoutAfter(500), retryOnError({ delay: 10 }), timeoutAfter(100)]
const use = [...wrappers, debounceInput(50), pollEvery(20), refreshOnFocus(), refreshOnReconnect()]

function heapUsed() {
  // The first may only finish a collection already under way, which spares all that came after its start.
  gc!()
  gc!()
  return process.memoryUsage().heapUsed
}

test.each(['leaves', 'disposes'])(
  'no timer or listener is left when the last watcher %s, at any moment',
  async (how) => {
    const page = openPage()
    // A try that times out, a delay, an answer, the wait for a poll, and a running poll.
    for (const moment of [0, 50, 105, 115, 135]) {
      let calls = 0
      const resource = createResource(() => (++calls === 2 ? 1 : new Promise(() => {})), { use })
      const heard = record(resource)
      await pass(moment)
      expect(page.listeners()).toBeGreaterThan(0)
      expect(vi.getTimerCount()).toBeGreaterThan(0)
      if (how === 'leaves') heard.stop()
      else resource.dispose()
      expect([vi.getTimerCount(), page.listeners()]).toEqual([0, 0])
      await pass()
      expect([vi.getTimerCount(), page.listeners()]).toEqual([0, 0])
    }
  },
)

test('no AbortController exists until a loader reads signal', async () => {
  let made = 0
  class Counted extends AbortController {
    readonly number = ++made
  }
  vi.stubGlobal('AbortController', Counted)
  onTestFinished(() => void vi.unstubAllGlobals())

  const loader = manualLoader<number, never>()
  const stream = fromStream(async function* (input: number, context: LoaderContext) {
    yield await loader(input, context)
  })
  for (const each of [loader, fromResult(loader), stream] as (typeof stream)[]) {
    const resource = createResource(each, { manual: true, use })
    record(resource)
    void resource.load(1)
    void createTask(each, { use: wrappers }).run(1)
    await pass(150)
    void resource.load(2)
    await pass(1000)
    resource.dispose()
  }
  expect(made).toBe(0)
  expect(loader.calls[0]!.signal.aborted).toBe(true)
  expect(made).toBe(1)
})

test('10,000 polls, half of them retried, run in constant memory', async () => {
  let calls = 0
  const resource = createResource(() => (++calls % 3 ? [calls] : Promise.reject(calls)), { use })
  const stop = resource.subscribe(() => {})
  await pass(25 * 2000)
  const before = heapUsed()
  await pass(25 * 10_000)
  // One promise kept for each poll would come to more.
  expect(heapUsed() - before).toBeLessThan(400_000)
  expect(calls).toBeGreaterThanOrEqual(18_000)
  stop()
})

test.each([false, true])(
  '100,000 values stream in constant memory, partial: %s',
  async (partial) => {
    const heaps: number[] = []
    async function* count() {
      for (let value = 1; value <= 110_000; value++) {
        if (value % 100_000 === 10_000) heaps.push(heapUsed())
        yield [value]
      }
    }
    const resource = createResource(fromStream(count, { partial }), { use })
    const stop = resource.subscribe(() => {})
    await pass()
    expect(resource.state).toEqual(success([110_000]))
    expect(heaps[1]! - heaps[0]!).toBeLessThan(400_000)
    stop()
  },
)
