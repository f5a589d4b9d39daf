import { record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { clients } from '../../test/http-clients.js'
import { endless, reply, serve, type Answer } from '../../test/http-server.js'
import {
  createResource,
  createTask,
  fromStream,
  loading,
  notAsked,
  readJson,
  retryOnError,
  success,
  timeoutAfter,
  type LoaderContext,
  type ResourcePlugin,
} from '../index.js'

const ok = reply(200, '[1]')
const quickRetry = retryOnError({ delay: 1 })
const until = (check: () => void) => vi.waitFor(check, { timeout: 30_000, interval: 5 })

describe.each(clients)('with %s', (_, get) => {
  async function connect(use: ResourcePlugin[], ...answers: Answer[]) {
    const { url, requests } = await serve(...answers)
    return {
      requests,
      resource: createResource((_: void, { signal }) => get(url, signal), { use }),
    }
  }

  test('a 429 and a 503 are tried again no sooner than Retry-After, in either spelling', async () => {
    const tries = [429, 503].flatMap((status) =>
      ['seconds', 'date'].map(async (spelling) => {
        let due = 0
        const refuse: Answer = (response) => {
          const date = new Date(Date.now() + 1500).toUTCString()
          due = spelling === 'date' ? Date.parse(date) : Date.now() + 1000
          reply(status, '', { 'retry-after': spelling === 'date' ? date : '1' })(response)
        }
        const { resource, requests } = await connect([quickRetry], refuse, ok)
        expect(await resource.settled()).toEqual(success([1]))
        // Timers and the wall clock round differently.
        expect(requests[1]!.at).toBeGreaterThan(due - 20)
      }),
    )
    await Promise.all(tries)
  })

  test.each([
    ['a 404', 404, {}],
    ['a Retry-After past maxDelay', 503, { 'retry-after': '3600' }],
  ])('%s fails at once, with the client’s own error', async (_, status, headers) => {
    const { resource, requests } = await connect([quickRetry], reply(status, '', headers), ok)
    expect(await resource.settled()).toHaveProperty('error.response.status', status)
    expect(requests).toHaveLength(1)
  })

  test('a reset connection, a cut body and a 500 are each tried again', async () => {
    const reset: Answer = (response) => response.socket!.resetAndDestroy()
    const cut: Answer = (response) => response.write('[1,', () => response.destroy())
    const { resource, requests } = await connect([quickRetry], reset, cut, reply(500), ok)
    expect(await resource.settled()).toEqual(success([1]))
    expect(requests).toHaveLength(4)
  })

  describe.each([
    ['no answer', () => {}],
    ['a body that never ends', endless],
  ])('given %s', (_, answer) => {
    test('cancel closes the socket, and is no failure', async () => {
      const { resource, requests } = await connect([quickRetry, timeoutAfter(60_000)], answer)
      const heard = record(resource)
      await until(() => expect(requests).toHaveLength(1))
      resource.cancel()
      await until(() => expect(requests).toMatchObject([{ closed: true }]))
      expect(heard.states).toEqual([loading(), notAsked()])
    })

    test('a timeout closes the socket', async () => {
      // The time runs out when the test says, so that a slow machine cannot outrun the request.
      const timers = vi.spyOn(globalThis, 'setTimeout')
      const { resource, requests } = await connect([timeoutAfter(54_321)], answer)
      const outcome = resource.settled()
      await until(() => expect(requests).toHaveLength(1))
      const [expire] = timers.mock.calls.find(([, ms]) => ms === 54_321)!
      timers.mockRestore()
      expire()
      expect(await outcome).toHaveProperty('error.name', 'TimeoutError')
      await until(() => expect(requests).toMatchObject([{ closed: true }]))
    })
  })
})

test('the bytes that readJson reports show in the state, through plugins', async () => {
  const { url } = await serve(reply(503), ok)
  const task = createTask(
    async (_: void, { signal, progress }) => readJson(await fetch(url, { signal }), progress),
    { use: [quickRetry, timeoutAfter(60_000)] },
  )
  const heard = record(task)
  await task.run()
  expect(heard.states.slice(-2)).toEqual([
    { status: 'loading', attempt: 2, progress: { loaded: 3, total: 3 } },
    success([1]),
  ])
})

test('a response that came through plugins stays readable', async () => {
  const { url } = await serve(ok)
  const resource = createResource((_: void, { signal }) => fetch(url, { signal }), {
    use: [timeoutAfter(60_000), quickRetry],
  })
  const { data } = await resource.settled()
  resource.dispose()
  expect(await data!.json()).toEqual([1])
})

test('when the last watcher leaves a streamed body, the socket closes', async () => {
  const { url, requests } = await serve(endless)
  async function* text(_: void, { signal }: LoaderContext) {
    const { body } = await fetch(url, { signal })
    yield* body!.pipeThrough(new TextDecoderStream())
  }
  const heard = record(createResource(fromStream(text), { use: [quickRetry] }))
  await until(() => expect(heard.states).toEqual([loading(), success('[1,')]))
  heard.stop()
  await until(() => expect(requests).toMatchObject([{ closed: true }]))
})
