import { manualLoader, record } from '@tidemark/testing'
import { expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { loaded, watched } from '../../test/resources.js'
import {
  createResource,
  failure,
  fromStream,
  loading,
  NoDataError,
  success,
  timeoutAfter,
  TimeoutError,
} from '../index.js'

useFakeClock()

const oops = new Error('oops')

function throwing(thrown: unknown) {
  return (): string => {
    throw thrown
  }
}

test.each([oops, new DOMException('its own', 'AbortError')])(
  "a loader's own $name is a failure, thrown or rejected",
  async (thrown) => {
    for (const loader of [throwing(thrown), () => Promise.reject(thrown)]) {
      const heard = record(createResource(loader))
      await pass()
      expect(heard.statuses).toEqual(['loading', 'failure'])
      expect(heard.states[1]!.error).toBe(thrown)
    }
  },
)

test('whatever is thrown becomes an Error by default, with the original as its cause', async () => {
  for (const thrown of ['text', Symbol('s'), 1n, Object.create(null)]) {
    const { error } = await createResource(throwing(thrown)).settled()
    expect(error).toBeInstanceOf(Error)
    expect(error!.cause).toBe(thrown)
  }
})

test('a thrown value that throws when it is looked at is still a failure', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {})
  revoke()
  expect((await createResource(throwing(proxy)).settled()).error).toBeInstanceOf(Error)
})

test('catch gets what was thrown as it is, once, and gives the error', async () => {
  const convert = vi.fn(() => undefined)
  const resource = createResource(throwing('raw'), { catch: convert })
  expect(await resource.refresh()).toStrictEqual({ status: 'failure', error: undefined })
  expect(convert.mock.calls).toEqual([['raw']])
})

test('a catch that throws makes a failure of what it threw', async () => {
  const resource = createResource(throwing('raw'), { catch: throwing(oops) })
  expect(await resource.settled()).toEqual(failure(oops))
})

test("the library's own errors pass through catch too", async () => {
  const options = { catch: (thrown: unknown) => ({ thrown }) }
  const slow = createResource(manualLoader(), { ...options, use: [timeoutAfter(10)] })
  const silent = createResource(
    fromStream(async function* () {}),
    options,
  )
  const outcomes = Promise.all([slow.settled(), silent.settled()])
  await pass(10)
  expect((await outcomes).map(({ error }) => error?.thrown)).toEqual([
    expect.any(TimeoutError),
    expect.any(NoDataError),
  ])
})

test('our own abort is no failure, and never reaches catch', async () => {
  const convert = vi.fn(String)
  const { input, loader, heard } = await watched({ catch: convert })
  input.set(2)
  await loader.reject(0, loader.calls[0]!.signal.reason)
  expect(heard.statuses).toEqual(['loading'])
  expect(convert).not.toHaveBeenCalled()
})

test('a failed refresh keeps the data, and its error shows until an answer replaces it', async () => {
  const { resource, loader } = await loaded()
  const outcome = resource.refresh()
  await pass()
  await loader.reject(1, oops)
  expect(resource.state).toStrictEqual({ status: 'failure', error: oops, data: 'one' })
  expect(await outcome).toStrictEqual(failure(oops))
  void resource.refresh()
  expect(resource.state).toStrictEqual({ status: 'refreshing', error: oops, data: 'one' })
  await pass()
  await loader.resolve(2, 'again')
  expect(resource.state).toStrictEqual(success('again'))
})

test('the error of a first load shows while it is tried again', async () => {
  const { resource } = await watched({ initial: failure(oops) })
  void resource.refresh()
  expect(resource.state).toStrictEqual({ status: 'loading', error: oops })
})

test.each([
  [false, loading()],
  [true, { status: 'refreshing', data: 'one', placeholder: true }],
])('a new input inherits no error (keepPrevious: %s)', async (keepPrevious, expected) => {
  const initial = { status: 'failure', error: oops, data: 'one' } as const
  const { resource, input } = await watched({ keepPrevious, initial })
  input.set(2)
  expect(resource.state).toStrictEqual(expected)
})
