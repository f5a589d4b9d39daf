import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import {
  createResource,
  createTask,
  failure,
  fromResult,
  HttpError,
  loading,
  notAsked,
  retryOnError,
  success,
} from '../index.js'

useFakeClock()

type Options = Parameters<typeof retryOnError>[0]
const boom = new Error('boom')
const http = (status: number, headers = {}) => new HttpError(new Response('', { status, headers }))
const limited = (after: string) => http(429, { 'retry-after': after })

describe.each(['resource', 'task'])('on a %s', (kind) => {
  function start(loader: () => unknown, options?: Options) {
    const use = [retryOnError(options)]
    if (kind === 'task') {
      const task = createTask(loader, { use })
      return { subject: task, outcome: task.run() }
    }
    const resource = createResource(loader, { use })
    return { subject: resource, outcome: resource.load() }
  }

  /** Fails every try with `thrown`, and gives the waits between the tries. */
  async function waits(thrown: unknown, options?: Options) {
    const times: number[] = []
    const { subject } = start(() => {
      times.push(Date.now())
      throw thrown
    }, options)
    await pass()
    await vi.runAllTimersAsync()
    expect(subject.state.status).toBe('failure')
    return times.slice(1).map((time, at) => time - times[at]!)
  }

  test('the state stays busy with the attempt, and only the last error shows', async () => {
    const loader = manualLoader()
    const { subject, outcome } = start(loader, { times: 2, delay: 100 })
    const heard = record(subject)
    for (const call of [0, 1, 2]) {
      await pass(100)
      await loader.reject(call, new Error(`try ${call + 1}`))
    }
    expect(heard.states).toStrictEqual([
      loading(),
      { status: 'loading', attempt: 2 },
      { status: 'loading', attempt: 3 },
      failure(new Error('try 3')),
    ])
    expect(await outcome).toEqual(failure(new Error('try 3')))
  })

  test('a try that succeeds ends the retries', async () => {
    const loader = vi.fn().mockRejectedValueOnce(boom).mockResolvedValue('ok')
    const { subject, outcome } = start(loader)
    await pass(60_000)
    expect([subject.state, await outcome]).toStrictEqual([success('ok'), success('ok')])
    expect(loader).toHaveBeenCalledTimes(2)
  })

  test('by default there are three further tries, from about 500 ms, doubling, with jitter', async () => {
    const random = vi.spyOn(Math, 'random').mockReturnValue(0)
    const low = await waits(boom)
    random.mockReturnValue(0.999)
    const high = await waits(boom)
    expect(low).not.toEqual(high)
    for (const delays of [low, high]) {
      expect(delays).toHaveLength(3)
      for (const [at, delay] of delays.entries()) {
        expect(delay).toBeGreaterThanOrEqual(250 * 2 ** at)
        expect(delay).toBeLessThanOrEqual(750 * 2 ** at)
      }
    }
  })

  test('the default delay never passes maxDelay', async () => {
    const delays = await waits(boom, { times: 1100, maxDelay: 2000 })
    expect(delays).toHaveLength(1100)
    expect(delays.filter((delay) => !(delay >= 250 && delay <= 2000))).toEqual([])
  })

  test('times: 0 tries once', async () => expect(await waits(boom, { times: 0 })).toEqual([]))

  test('delay is a number, or a function of the coming attempt', async () => {
    expect(await waits(boom, { delay: 70 })).toEqual([70, 70, 70])
    expect(await waits(boom, { delay: (attempt) => attempt * 10 })).toEqual([20, 30, 40])
  })

  test('when gets what was thrown and the coming attempt, and replaces the default', async () => {
    const missing = http(404)
    const when = vi.fn((_: unknown, attempt: number) => attempt < 3)
    expect(await waits(missing, { when, delay: 5 })).toEqual([5])
    expect(when.mock.calls).toEqual([2, 3].map((attempt) => [missing, attempt]))
  })

  test.each([400, 401, 404, 422, 499])('a %i is not tried again', async (status) => {
    expect(await waits(http(status))).toEqual([])
  })

  test.each([408, 425, 429, 500, 503])('a %i is tried again', async (status) => {
    expect(await waits(http(status))).toHaveLength(3)
  })

  test.each([undefined, null, 0, '', false])('a thrown %j is tried again', async (thrown) => {
    expect(await waits(thrown)).toHaveLength(3)
  })

  test('Retry-After replaces the delay, and past maxDelay it ends the retries', async () => {
    expect(await waits(limited('30'), { times: 1, delay: 5 })).toEqual([30_000])
    expect(await waits(limited('31'))).toEqual([])
    expect(await waits(limited('2'), { maxDelay: 1999 })).toEqual([])
  })

  test.each(['soon', '-5', '1.5', 'Sun, 06 Nov 1994 08:49:37 GMT'])(
    'Retry-After: %s falls back to the delay',
    async (after) => expect(await waits(limited(after), { times: 1, delay: 5 })).toEqual([5]),
  )

  test('only a maxDelay that is given caps a delay that is given', async () => {
    expect(await waits(boom, { times: 1, delay: 60_000 })).toEqual([60_000])
    expect(await waits(boom, { times: 1, delay: 60_000, maxDelay: 50 })).toEqual([50])
  })

  test('a cancel just as the delay ends spares the next call', async () => {
    const loader = vi.fn().mockRejectedValue(boom)
    const { subject } = start(loader, { delay: 10 })
    await pass()
    vi.advanceTimersByTime(10)
    subject.cancel()
    await pass()
    expect(loader).toHaveBeenCalledTimes(1)
  })

  test('a fromResult failure that when accepts has its Retry-After obeyed', async () => {
    const refuse = vi.fn(() => failure(limited('2')))
    start(fromResult(refuse) as () => unknown, { when: () => true, delay: 1 })
    await pass(2000)
    expect(refuse).toHaveBeenCalledTimes(2)
  })

  test('a delay past 2³¹−1 does not end early', async () => {
    const [delay] = await waits(boom, { times: 1, delay: 2 ** 31 + 5, maxDelay: Infinity })
    expect(delay).toBe(2 ** 31 + 5)
  })

  test('a fromResult failure is tried again only if when asks, and when sees it bare', async () => {
    const refuse = vi.fn(() => failure('busy'))
    const once = start(fromResult(refuse) as () => unknown)
    expect(await once.outcome).toEqual(failure('busy'))
    expect(refuse).toHaveBeenCalledTimes(1)

    const again = start(fromResult(refuse) as () => unknown, { when: (why) => why === 'busy' })
    await pass(60_000)
    expect(await again.outcome).toEqual(failure('busy'))
    expect(refuse).toHaveBeenCalledTimes(1 + 4)
  })

  test('what a fromResult function throws is tried again', async () => {
    const loader = vi.fn().mockRejectedValueOnce(boom).mockResolvedValue(success(1))
    const { subject } = start(fromResult(loader) as () => unknown)
    await pass(60_000)
    expect(subject.state).toEqual(success(1))
  })

  test.each(['when', 'delay'])('a %s that throws ends in a failure', async (option) => {
    const broken = () => {
      throw new Error('broken')
    }
    expect(await waits(boom, { [option]: broken })).toEqual([])
  })

  test.each([-1, NaN])('a delay function that gives %d ends in a RangeError', async (ms) => {
    const { subject } = start(() => Promise.reject(boom), { delay: () => ms })
    await pass()
    expect(subject.state.error).toBeInstanceOf(RangeError)
  })

  test.each(['cancel', 'reset'] as const)('%s during a delay leaves nothing', async (stop) => {
    const loader = vi.fn().mockRejectedValue(boom)
    const { subject, outcome } = start(loader)
    await pass()
    subject[stop]()
    expect(vi.getTimerCount()).toBe(0)
    await pass(60_000)
    expect([subject.state, await outcome]).toStrictEqual([notAsked(), notAsked()])
    expect(loader).toHaveBeenCalledTimes(1)
  })

  test('a try that rejects because we aborted it is not tried again', async () => {
    const loader = manualLoader()
    const { subject } = start(loader)
    const { signal, reject } = await loader.called(0)
    subject.cancel()
    expect(signal.aborted).toBe(true)
    await reject(signal.reason)
    expect([subject.state, vi.getTimerCount()]).toEqual([notAsked(), 0])
  })

  test('a listener that cancels on hearing of a retry stops it', async () => {
    const loader = vi.fn().mockRejectedValue(boom)
    const { subject } = start(loader)
    subject.subscribe((state) => state.attempt && subject.cancel())
    await pass()
    expect([subject.state, vi.getTimerCount()]).toEqual([notAsked(), 0])
  })

  test('progress keeps the attempt, and that of a failed try is dropped', async () => {
    const loader = manualLoader()
    const { subject } = start(loader, { delay: 10 })
    const first = await loader.called(0)
    first.progress({ loaded: 9 })
    await first.reject(boom)
    expect(subject.state).toStrictEqual({ status: 'loading', attempt: 2 })
    await pass(10)
    loader.calls[1]!.progress({ loaded: 1 })
    expect(subject.state).toStrictEqual({ status: 'loading', attempt: 2, progress: { loaded: 1 } })
  })
})

test('a refresh keeps its data through the retries, and the next starts counting anew', async () => {
  const resource = createResource(() => Promise.reject<string>(boom), {
    initial: success('old'),
    use: [retryOnError({ times: 1, delay: 10 })],
  })
  const heard = record(resource)
  void resource.refresh()
  await pass(10)
  void resource.refresh()
  await pass()
  expect(heard.states.slice(1)).toStrictEqual([
    { status: 'refreshing', data: 'old' },
    { status: 'refreshing', data: 'old', attempt: 2 },
    { status: 'failure', data: 'old', error: boom },
    { status: 'refreshing', data: 'old', error: boom },
    { status: 'refreshing', data: 'old', error: boom, attempt: 2 },
  ])
})

test('a refresh during a delay loads at once, as a first attempt', async () => {
  const loader = manualLoader()
  const resource = createResource(loader, { use: [retryOnError()] })
  record(resource)
  await (await loader.called(0)).reject(boom)
  void resource.refresh()
  await pass()
  expect([resource.state, loader.calls.length, vi.getTimerCount()]).toEqual([loading(), 2, 0])
})

test('when the last watcher leaves during a delay, no call follows and no timer is left', async () => {
  const loader = vi.fn<() => unknown>().mockRejectedValue(boom)
  const heard = record(createResource(loader, { use: [retryOnError()] }))
  await pass()
  heard.stop()
  expect(vi.getTimerCount()).toBe(0)
  await pass(60_000)
  expect(loader).toHaveBeenCalledTimes(1)
})

test('catch sees only the last error', async () => {
  const caught = vi.fn(String)
  const use = [retryOnError()]
  record(createResource(() => Promise.reject(boom), { use, catch: caught }))
  await pass(60_000)
  expect(caught).toHaveBeenCalledTimes(1)
})

test.each(['times', 'delay', 'maxDelay'])('a negative or NaN %s throws at once', (option) => {
  for (const value of [-1, NaN]) {
    expect(() => retryOnError({ [option]: value })).toThrow(RangeError)
    expect(() => retryOnError({ [option]: value })).toThrow(new RegExp(`${option}.*${value}`))
  }
})
