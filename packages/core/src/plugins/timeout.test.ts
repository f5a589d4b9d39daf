import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import {
  createResource,
  createTask,
  failure,
  loading,
  notAsked,
  success,
  timeoutAfter,
} from '../index.js'

useFakeClock()

const timedOut = failure(expect.objectContaining({ name: 'TimeoutError' }))

describe.each(['resource', 'task'])('on a %s', (kind) => {
  async function start(ms: number, options: { catch?: (thrown: unknown) => unknown } = {}) {
    const loader = manualLoader()
    const all = { catch: (thrown: unknown) => thrown, ...options, use: [timeoutAfter(ms)] }
    const subject = kind === 'task' ? createTask(loader, all) : createResource(loader, all)
    const outcome = 'run' in subject ? subject.run() : subject.load()
    return { subject, outcome, call: await loader.called(0) }
  }

  test('with no answer in time, the call is aborted and fails with a TimeoutError', async () => {
    const { subject, outcome, call } = await start(100)
    await pass(99)
    expect([subject.state, call.signal.aborted]).toEqual([loading(), false])
    await pass(1)
    expect([subject.state, await outcome, call.signal.aborted]).toEqual([timedOut, timedOut, true])
    expect(subject.state.error).toBeInstanceOf(Error)
    expect(subject.state.error).toHaveProperty('message', expect.stringContaining('100'))
  })

  test('a signal first read after the timeout is already aborted', async () => {
    const { call } = await start(100)
    await pass(100)
    expect(call.signal.aborted).toBe(true)
  })

  test('a loader that rejects on the abort does not hide the TimeoutError', async () => {
    const { subject, call } = await start(100)
    call.signal.addEventListener('abort', () => void call.reject(new Error('aborted')))
    await pass(100)
    expect(subject.state).toEqual(timedOut)
  })

  test('progress is no answer, and nothing that comes late shows', async () => {
    const { subject, call } = await start(100)
    await pass(50)
    call.progress({ loaded: 1 })
    expect(subject.state).toEqual(loading({ loaded: 1 }))
    await pass(50)
    call.progress({ loaded: 2 })
    await call.resolve('late')
    expect(subject.state).toEqual(timedOut)
  })

  test.each([
    ['resolve', success('x')],
    ['reject', failure('x')],
  ] as const)('to %s in time clears the timer, and aborts nothing', async (answer, expected) => {
    const { subject, call } = await start(100)
    await call[answer]('x')
    expect([subject.state, vi.getTimerCount()]).toEqual([expected, 0])
    subject.reset()
    expect(call.signal.aborted).toBe(false)
  })

  test('cancel reaches the loader and clears the timer', async () => {
    const { subject, outcome, call } = await start(100)
    const { signal } = call
    subject.cancel()
    expect([signal.aborted, vi.getTimerCount()]).toEqual([true, 0])
    expect(await outcome).toEqual(notAsked())
  })

  test('the TimeoutError passes through catch', async () => {
    const { subject } = await start(100, { catch: (thrown) => (thrown as Error).name })
    await pass(100)
    expect(subject.state).toEqual(failure('TimeoutError'))
  })

  test.each([2 ** 31, Infinity])('%d ms does not fire early', async (ms) => {
    const { subject } = await start(ms)
    await pass(2 ** 31 - 1)
    expect(subject.state).toEqual(loading())
  })
})

test('a refresh that times out keeps the data', async () => {
  const use = [timeoutAfter(100)]
  const resource = createResource(manualLoader(), { initial: success('old'), use })
  void resource.refresh()
  await pass(100)
  expect(resource.state).toEqual({ ...timedOut, data: 'old' })
})

test('a newer load gets the whole time', async () => {
  const resource = createResource(manualLoader(), { use: [timeoutAfter(100)] })
  record(resource)
  await pass(60)
  void resource.refresh()
  await pass(99)
  expect([resource.state, vi.getTimerCount()]).toEqual([loading(), 1])
})

test('a queued run is timed from its turn, and a task still calls at once', async () => {
  const loader = manualLoader()
  const task = createTask(loader, { concurrency: 'queue', use: [timeoutAfter(100)] })
  const outcomes = Promise.all([task.run(), task.run()])
  expect(loader.calls).toHaveLength(1)
  await pass(199)
  await loader.resolve(1, 'second')
  expect(await outcomes).toEqual([timedOut, success('second')])
})

test.each([-1, NaN])('%d ms throws at once', (ms) => {
  expect(() => timeoutAfter(ms)).toThrow(RangeError)
  expect(() => timeoutAfter(ms)).toThrow(`${ms}`)
})
