import { record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { feed } from '../../test/feed.js'
import { adding, loaded, soFar, unwatched, watched } from '../../test/resources.js'
import {
  createResource,
  failure,
  fromStream,
  loading,
  notAsked,
  pollEvery,
  refreshing,
  success,
} from '../index.js'

useFakeClock()

const oops = new Error('oops')

test('creating a resource, reading it and listening passively start nothing', async () => {
  const { resource, input, inputs } = unwatched({ use: [pollEvery(10)] })
  const heard = vi.fn()
  resource.subscribe(heard, { passive: true })
  expect(resource.state).toEqual(notAsked())
  await pass(100)
  expect(heard.mock.calls).toEqual([[notAsked()]])
  expect([inputs(), input.listeners.size]).toEqual([[], 0])
})

test('the first subscriber hears the busy state at once, and only once', () => {
  expect(record(unwatched().resource).states).toStrictEqual([loading()])
})

test('a passive listener hears a load, and does not keep it going', async () => {
  const { resource, loader, heard } = await watched()
  const statuses: string[] = []
  resource.subscribe(({ status }) => statuses.push(status), { passive: true })
  heard.stop()
  expect(loader.calls[0]!.signal.aborted).toBe(true)
  expect(statuses).toEqual(['loading', 'notAsked'])
})

test('stopping twice does not count as a second watcher leaving', async () => {
  const { resource, loader } = await watched()
  const stop = resource.subscribe(() => {})
  stop()
  stop()
  expect(loader.calls[0]!.signal.aborted).toBe(false)
})

describe('when the last watcher leaves', () => {
  test('timers and the input stop, and the data stays', async () => {
    const { resource, input, heard } = await loaded({ use: [pollEvery(10)] })
    expect([vi.getTimerCount(), input.listeners.size]).toEqual([1, 1])
    heard.stop()
    expect([vi.getTimerCount(), input.listeners.size]).toEqual([0, 0])
    expect(resource.state).toEqual(success('one'))
  })

  test('in the tick that it came, the loader is never called', async () => {
    const { resource, inputs } = unwatched()
    record(resource).stop()
    await pass()
    expect([inputs(), resource.state]).toEqual([[], notAsked()])
  })

  test('a load that a call asked for runs to its answer', async () => {
    const { resource, loader, heard } = await loaded()
    const outcome = resource.refresh()
    await pass()
    heard.stop()
    await loader.resolve(1, 'again')
    expect([await outcome, resource.state]).toEqual([success('again'), success('again')])
  })

  test('a stream that a call asked for runs to its first value, and again for a watcher', async () => {
    const { values, push, closed } = feed<number>()
    const resource = createResource(fromStream(() => values))
    const outcome = resource.refresh()
    await push(1)
    expect(await outcome).toEqual(success(1))
    expect(closed).toHaveBeenCalledOnce()
    expect(record(resource).states).toEqual([refreshing(1)])
  })
})

describe('a later subscriber', () => {
  type Parts = Awaited<ReturnType<typeof watched>>

  test.each<[string, (parts: Parts) => unknown]>([
    ['a success', ({ loader }) => loader.resolve(0, 'one')],
    ['a failure', ({ loader }) => loader.reject(0, oops)],
    ['cancel', ({ resource }) => resource.cancel()],
    ['reset', ({ resource }) => resource.reset()],
    ['setData', ({ resource }) => resource.setData('one')],
  ])('loads nothing after %s, until the input has changed', async (_, end) => {
    const parts = await watched()
    await end(parts)
    parts.heard.stop()
    const later = record(parts.resource)
    await pass()
    later.stop()
    parts.input.set(2)
    await pass()
    expect(parts.inputs()).toEqual([1])
    expect(record(parts.resource).states).toEqual([loading()])
    await pass()
    expect(parts.inputs()).toEqual([1, 2])
  })

  test('loads what was cut short', async () => {
    const { resource, inputs, heard } = await watched()
    heard.stop()
    record(resource)
    await pass()
    expect(inputs()).toEqual([1, 1])
  })
})

describe('peek', () => {
  test('gives what a first subscriber would hear, and loads nothing', async () => {
    const { resource, input, inputs } = unwatched()
    expect(resource.peek()).toEqual(loading())
    input.set(undefined)
    expect(resource.peek()).toEqual(notAsked())
    await pass()
    expect([resource.state, inputs(), input.listeners.size]).toEqual([notAsked(), [], 0])
  })

  test("answers for the input's present value, and disturbs nothing", async () => {
    const { resource, input, loader, heard } = await loaded({ keepPrevious: true })
    const outcome = resource.refresh()
    await pass()
    input.setQuietly(2)
    expect(resource.peek()).toEqual({ status: 'refreshing', data: 'one', placeholder: true })
    input.setQuietly(1)
    await loader.resolve(1, 'again')
    expect(await outcome).toEqual(success('again'))
    expect(heard.states.slice(2)).toEqual([refreshing('one'), success('again')])
  })
})

describe('settled', () => {
  test('watches until the state is not busy, across a new input, and then leaves', async () => {
    const { resource, input, loader } = unwatched()
    const outcome = resource.settled()
    await pass()
    input.set(2)
    expect(await soFar(outcome)).toBe('pending')
    await loader.resolve(1, 'two')
    expect(await outcome).toEqual(success('two'))
    expect(input.listeners.size).toBe(0)
  })

  test('gives a state at rest with no load, and a failure without its data', async () => {
    const { resource, inputs } = unwatched({
      initial: { status: 'failure', error: oops, data: 'one' },
    })
    expect(await resource.settled()).toStrictEqual(failure(oops))
    expect(await unwatched({ manual: true }).resource.settled()).toStrictEqual(notAsked())
    expect(inputs()).toEqual([])
  })

  test('waits for edits', async () => {
    const { resource } = await loaded()
    const edit = adding('a')
    void resource.mutate(edit)
    const outcome = resource.settled()
    expect(await soFar(outcome)).toBe('pending')
    await edit.send.resolve(0, 'ok')
    expect(await outcome).toEqual(success('one+a'))
  })

  test('gives not asked when the resource is disposed meanwhile', async () => {
    const { resource } = await loaded()
    void resource.refresh()
    const outcome = resource.settled()
    resource.dispose()
    expect(await outcome).toEqual(notAsked())
  })
})
