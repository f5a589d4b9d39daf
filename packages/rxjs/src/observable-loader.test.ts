import { pass, useFakeClock } from '@tidemark/conformance'
import {
  failure,
  loading,
  NoDataError,
  notAsked,
  refreshing,
  retryOnError,
  success,
  timeoutAfter,
  TimeoutError,
  type LoaderContext,
} from '@tidemark/core'
import { BehaviorSubject, defer, EMPTY, from, of, range, Subject, tap, throwError } from 'rxjs'
import { describe, expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { resource, task } from './index.js'

useFakeClock()
const error = new Error('down')

it.each([1, undefined])('shows of(%s) as one success', async (value) => {
  const { heard } = observe(resource(() => of(value)).state$)
  await pass()
  expect(heard).toStrictEqual([loading(), success(value)])
})

it('fails with NoDataError on EMPTY, through catch', async () => {
  const { settled } = resource(() => EMPTY, { catch: (thrown) => ({ thrown }) })
  expect((await settled()).error?.thrown).toBeInstanceOf(NoDataError)
})

it('shows each value, settles the call with the first, and keeps the last on an error', async () => {
  const values = new Subject<number>()
  const { state$, refresh } = resource(() => values)
  const { heard } = observe(state$)
  const outcome = refresh()
  await pass()
  values.next(1)
  values.next(2)
  values.error(error)
  await pass()
  expect(await outcome).toStrictEqual(success(1))
  expect(heard).toStrictEqual([loading(), success(1), success(2), { ...failure(error), data: 2 }])
})

it('unsubscribes on a new input, and when the last watcher leaves', async () => {
  const streams = [new Subject<string>(), new Subject<string>()]
  const input = new BehaviorSubject(0)
  const { heard, stop } = observe(resource((at: number) => streams[at]!, { input }).state$)
  await pass()
  input.next(1)
  await pass()
  expect(streams.map((stream) => stream.observed)).toEqual([false, true])
  stop()
  await pass()
  expect(streams[1]!.observed).toBe(false)
  expect(heard).toStrictEqual([loading()])
})

it('opens a stream that was cut short again, and leaves one that had ended', async () => {
  for (const [stream, first] of [
    [new BehaviorSubject(1), refreshing(1)],
    [of(1), success(1)],
  ] as const) {
    const { state$ } = resource(() => stream)
    const { stop } = observe(state$)
    await pass()
    stop()
    expect(observe(state$).heard).toStrictEqual([first])
  }
})

it('cuts short a stream that answers unwatched, and opens it for the next watcher', async () => {
  const values = new BehaviorSubject(1)
  const { state$, refresh } = resource(() => values)
  expect(await refresh()).toStrictEqual(success(1))
  expect(values.observed).toBe(false)
  expect(observe(state$).heard).toStrictEqual([refreshing(1)])
})

it('shows no more of a synchronous stream once a watcher cancels it', async () => {
  const { state$, cancel } = resource(() => range(1, 1000))
  const { heard } = observe(state$.pipe(tap(({ data }) => data === 2 && cancel())))
  await pass()
  expect(heard).toStrictEqual([loading(), success(1), success(2)])
})

describe('a single request ends with its answer', () => {
  const request = () => from(Promise.resolve('one'))

  it('so a later subscriber does not repeat it, and its signal is never aborted', async () => {
    const loader = vi.fn((_input: void, _context: LoaderContext) => request())
    const { state$, settled } = resource(loader)
    await settled()
    const { heard } = observe(state$)
    await pass()
    expect(heard).toStrictEqual([success('one')])
    expect(loader.mock.calls.map(([, { signal }]) => signal.aborted)).toEqual([false])
  })

  it('so an edit right after it brings no reload', async () => {
    const loader = vi.fn(request)
    const { state$, refresh, mutate } = resource(loader)
    observe(state$)
    await refresh()
    await mutate({ update: () => 'two', send() {} })
    await pass()
    expect(loader).toHaveBeenCalledTimes(1)
  })

  it("so a task's next run is not dropped", async () => {
    const { run } = task(request, { concurrency: 'drop' })
    expect([await run(), await run()]).toStrictEqual([success('one'), success('one')])
  })
})

it('does not subscribe for a load that was aborted while the loader ran', async () => {
  const values = new Subject<number>()
  const made = resource((): Subject<number> => {
    made.cancel()
    return values
  })
  expect(await made.settled()).toStrictEqual(notAsked())
  expect(values.observed).toBe(false)
})

it('retries a stream that fails', async () => {
  const tries = [throwError(() => error), of('up')]
  const use = [retryOnError({ delay: 10 })]
  const { heard } = observe(resource(() => defer(() => tries.shift()!), { use }).state$)
  await pass(10)
  expect(heard).toStrictEqual([loading(), { ...loading(), attempt: 2 }, success('up')])
})

it('times out a silent stream and unsubscribes, but not one that has answered', async () => {
  const [silent, answered] = [new Subject<number>(), new BehaviorSubject(1)]
  const [first, second] = [silent, answered].map((stream) =>
    observe(resource(() => stream, { use: [timeoutAfter(10)] }).state$),
  )
  await pass(100)
  expect(first!.heard).toEqual([loading(), failure(expect.any(TimeoutError))])
  expect(second!.heard).toStrictEqual([loading(), success(1)])
  expect([silent.observed, answered.observed]).toEqual([false, true])
})

it('subscribes at once in a task, and unsubscribes on cancel', async () => {
  const values = new Subject<string>()
  const { run, cancel } = task(() => values)
  const outcome = run()
  values.next('saved')
  expect(await outcome).toStrictEqual(success('saved'))
  cancel()
  expect(values.observed).toBe(false)
})

it('takes data that merely has a subscribe method as data', async () => {
  const newsletter = { subscribe() {} }
  expect((await resource(() => newsletter).settled()).data).toBe(newsletter)
})
