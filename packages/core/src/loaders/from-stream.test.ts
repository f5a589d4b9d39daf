import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import {
  createResource,
  createTask,
  failure,
  fromStream,
  loading,
  NoDataError,
  refreshing,
  success,
} from '../index.js'

useFakeClock()

const boom = new Error('boom')

function watch(options?: { partial: boolean }) {
  const [stream, second] = [feed<unknown>(), feed<unknown>()]
  const unopened = [stream, second]
  const resource = createResource(fromStream(() => unopened.shift()!.values, options))
  return { stream, second, resource, heard: record(resource) }
}

test('each value shows as a success, and the first settles the promise', async () => {
  const { stream, resource, heard } = watch()
  const outcome = resource.refresh()
  await stream.push(undefined)
  expect(await outcome).toStrictEqual(success(undefined))
  await stream.push(0)
  await stream.end()
  expect(heard.states).toStrictEqual([loading(), success(undefined), success(0)])
})

test('with partial, values show as refreshing and the last becomes the success', async () => {
  const { stream, resource, heard } = watch({ partial: true })
  const outcomes = Promise.all([resource.refresh(), resource.settled()])
  await stream.push('a')
  await stream.push('ab')
  await stream.end()
  expect(heard.states).toStrictEqual([loading(), refreshing('a'), refreshing('ab'), success('ab')])
  expect(await outcomes).toEqual([success('ab'), success('ab')])
})

describe.each([false, true])('partial: %s', (partial) => {
  test('an error keeps the last value', async () => {
    const { stream, resource } = watch({ partial })
    await stream.push('a')
    await stream.fail(boom)
    expect(resource.state).toStrictEqual({ status: 'failure', error: boom, data: 'a' })
  })

  test('an end with no value fails with NoDataError', async () => {
    const { stream, resource } = watch({ partial })
    await stream.end()
    expect(resource.state).toStrictEqual(failure(expect.any(NoDataError)))
  })

  test.each(['cancel', 'reset', 'dispose', 'setData', 'leave'] as const)(
    'to %s calls return() at once, and nothing later shows',
    async (how) => {
      const { stream, resource, heard } = watch({ partial })
      await stream.push('a')
      const ways = { ...resource, setData: () => resource.setData('set'), leave: heard.stop }
      ways[how]()
      expect(stream.closed).toHaveBeenCalledTimes(1)
      const left = resource.state
      await stream.push('late')
      expect(resource.state).toBe(left)
      expect(stream.closed).toHaveBeenCalledTimes(1)
    },
  )

  test('a refresh closes the stream and opens another, even if return() rejects', async () => {
    const { stream, second, resource } = watch({ partial })
    stream.closed.mockRejectedValue(boom)
    await stream.push('a')
    void resource.refresh()
    await stream.fail(boom)
    expect(resource.state).toEqual(refreshing('a'))
    await second.push('b')
    expect([resource.state.data, stream.closed.mock.calls.length]).toEqual(['b', 1])
  })

  test('a stream that has ended is not closed', async () => {
    const { stream, resource } = watch({ partial })
    await stream.push('a')
    await stream.end()
    resource.dispose()
    expect(stream.closed).not.toHaveBeenCalled()
  })

  test('a later watcher opens a stream that was cut short', async () => {
    const { stream, second, resource, heard } = watch({ partial })
    await stream.push('a')
    heard.stop()
    record(resource)
    await second.push('b')
    expect(resource.state.data).toBe('b')
  })

  test('a task ends on the last value', async () => {
    async function* letters() {
      yield* ['a', 'b']
    }
    const task = createTask(fromStream(letters, { partial }))
    const outcome = task.run()
    await pass()
    expect([(await outcome).status, task.state]).toEqual(['success', success('b')])
  })
})

test('an unwatched load runs to its first value, then closes the stream', async () => {
  const stream = feed()
  const outcome = createResource(fromStream(() => stream.values)).load()
  await stream.push('a')
  expect([await outcome, stream.closed.mock.calls.length]).toEqual([success('a'), 1])
})

test('a stream that opens after the abort is closed unread', async () => {
  const stream = feed()
  const opening = manualLoader<void, typeof stream.values>()
  const heard = record(createResource(fromStream(opening)))
  await opening.called(0)
  heard.stop()
  await opening.resolve(0, stream.values)
  expect(stream.closed).toHaveBeenCalledTimes(1)
})

test('an abort closes every stream that shares the context', async () => {
  const streams = [feed(), feed()]
  const task = createTask((_: void, context) =>
    Promise.all(streams.map(async ({ values }) => fromStream(() => values)(undefined, context))),
  )
  void task.run()
  await pass()
  task.cancel()
  expect(streams.map(({ closed }) => closed.mock.calls.length)).toEqual([1, 1])
})

test('called by hand, the loader obeys the signal that it is given', async () => {
  const stream = feed()
  const controller = new AbortController()
  void fromStream(() => stream.values)(undefined, { signal: controller.signal, progress() {} })
  await stream.push('a')
  controller.abort()
  expect(stream.closed).toHaveBeenCalledTimes(1)
})

test('initial does not spare a stream its first load', async () => {
  const stream = feed()
  const loader = fromStream(() => stream.values)
  const heard = record(createResource(loader, { initial: success('old') }))
  await stream.push('new')
  expect(heard.states).toEqual([refreshing('old'), success('new')])
})

test('a generator that a listener stops is not asked for another value', async () => {
  const steps: string[] = []
  async function* endless() {
    try {
      for (;;) yield steps.push('value')
    } finally {
      steps.push('finally')
    }
  }
  const resource = createResource(fromStream(endless))
  resource.subscribe((state) => state.data === 2 && resource.cancel())
  await pass()
  expect(steps).toEqual(['value', 'value', 'finally'])
})

test('a function that throws, or gives no async iterable, fails through catch', async () => {
  const outcomeOf = (open: () => unknown) =>
    createResource(fromStream(open as () => AsyncIterable<never>), { catch: String }).settled()
  expect((await outcomeOf(() => JSON.parse('{'))).error).toMatch(/^SyntaxError/)
  expect((await outcomeOf(() => 42)).error).toMatch(/^TypeError.*async iterable.*42/)
  expect((await outcomeOf(() => undefined)).error).toMatch(/^TypeError.*async iterable/)
})

test('something that is no function throws at once', () => {
  expect(() => fromStream(feed().values as never)).toThrow(TypeError)
})
