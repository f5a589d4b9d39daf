import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test, vi } from 'vitest'
import { pass, uncaughtDuring, useFakeClock } from '../../test/clock.js'
import { handInput } from '../../test/input.js'
import { adding, loaded } from '../../test/resources.js'
import { createResource, loading, notAsked, refreshing, success } from '../index.js'

useFakeClock()

test('a new input turns the state to loading at once, and loads', async () => {
  const { resource, input, inputs } = await loaded()
  input.set(2)
  expect(resource.state).toStrictEqual(loading())
  await pass()
  expect(inputs()).toEqual([1, 2])
})

test('undefined acts as a reset, and the value before it loads anew', async () => {
  const { resource, input, loader, inputs } = await loaded({ keepPrevious: true })
  const outcome = resource.refresh()
  await pass()
  input.set(undefined)
  expect(resource.state).toStrictEqual(notAsked())
  expect(loader.calls[1]!.signal.aborted).toBe(true)
  expect([await outcome, await resource.refresh()]).toEqual([notAsked(), notAsked()])
  input.set(1)
  expect(resource.state).toStrictEqual(loading())
  await pass()
  expect(inputs()).toEqual([1, 1, 1])
})

test('an input may end its subscription with unsubscribe, and give its first value late', async () => {
  const source = handInput<number>()
  const input = {
    subscribe(listener: (value: number | undefined) => void) {
      source.listeners.add(listener)
      return { unsubscribe: () => void source.listeners.delete(listener) }
    },
  }
  const heard = record(createResource((id: number) => id, { input }))
  source.set(1)
  await pass()
  heard.stop()
  expect(heard.states).toEqual([notAsked(), loading(), success(1)])
  expect(source.listeners.size).toBe(0)
})

test('an Observable is not subscribed again while it is followed', async () => {
  const source = handInput(1)
  const subscribe = vi.fn((listener: (value?: number) => void) => ({
    unsubscribe: source.subscribe(listener),
  }))
  const resource = createResource((id: number) => id, { input: { subscribe } })
  record(resource)
  subscribe.mockClear()
  record(resource)
  resource.peek()
  await resource.refresh()
  expect(subscribe).not.toHaveBeenCalled()
})

describe('the same input', () => {
  test('loads nothing when it comes from input, and always loads through load', async () => {
    const { resource, input, inputs } = await loaded()
    input.set(1)
    await pass()
    expect(inputs()).toEqual([1])
    void resource.load(1)
    expect(resource.state).toStrictEqual(refreshing('one'))
    await pass()
    expect(inputs()).toEqual([1, 1])
  })

  test('is told by Object.is', async () => {
    const input = handInput<unknown>(NaN)
    const loader = vi.fn((value: unknown) => value)
    record(createResource(loader, { input }))
    for (const value of [NaN, NaN, 0, -0, {}, {}]) {
      input.set(value)
      await pass()
    }
    expect(loader.mock.calls.map(([value]) => value)).toEqual([NaN, 0, -0, {}, {}])
  })

  test('is told by sameInput, which never sees undefined', async () => {
    const input = handInput<{ id: number }>()
    const loader = vi.fn(({ id }: { id: number }) => id)
    record(createResource(loader, { input, sameInput: (a, b) => a.id === b.id }))
    for (const value of [{ id: 1 }, { id: 1 }, { id: 2 }, undefined, { id: 2 }]) {
      input.set(value)
      await pass()
    }
    expect(loader.mock.calls.map(([{ id }]) => id)).toEqual([1, 2, 2])
  })
})

describe('a sameInput that throws', () => {
  function sameInput(a: number, b: number) {
    if (a !== b) throw new Error('cannot compare')
    return true
  }

  test("does not leave the old input's data on show", async () => {
    const { resource, input } = await loaded({ sameInput })
    await uncaughtDuring(async () => input.set(2))
    expect(resource.state).toEqual(loading())
  })

  test('makes no call throw and no promise reject', async () => {
    const { resource, input, loader } = await loaded({ sameInput })
    const edit = adding('a')
    await uncaughtDuring(async () => {
      const result = resource.mutate(edit)
      input.setQuietly(2)
      const outcomes = Promise.all([result, resource.settled(), resource.load(3)])
      await edit.send.resolve(0, 'ok')
      await loader.resolve(1, 'three')
      expect(await outcomes).toEqual([success('ok'), success('three'), success('three')])
    })
  })
})

test('keepPrevious shows the old data as a placeholder until an answer comes', async () => {
  const { resource, input, loader } = await loaded({ keepPrevious: true })
  input.set(2)
  input.set(3)
  expect(resource.state).toStrictEqual({ status: 'refreshing', data: 'one', placeholder: true })
  await pass()
  await loader.resolve(1, 'three')
  expect(resource.state).toStrictEqual(success('three'))
})

test('an input given to load stays current until input next changes', async () => {
  const { resource, input, inputs, heard } = await loaded()
  void resource.load(7)
  await pass()
  input.announce()
  heard.stop()
  record(resource)
  void resource.refresh()
  await pass()
  input.set(2)
  await pass()
  expect(inputs()).toEqual([1, 7, 7, 2])
})

describe('a change that is not yet announced', () => {
  test('is taken in before load, so that its announcement does not undo the call', async () => {
    const { resource, input, inputs } = await loaded()
    input.setQuietly(2)
    void resource.load(7)
    input.announce()
    await pass()
    expect(inputs()).toEqual([1, 7])
  })

  test.each([
    ['setData', ['set'], success('set')],
    ['cancel', [], notAsked()],
    ['reset', [], notAsked()],
  ] as const)(
    'is taken in before %s, and loads nothing afterwards',
    async (member, args, state) => {
      const { resource, input, inputs } = await loaded()
      input.setQuietly(2)
      Reflect.apply(resource[member], undefined, args)
      input.announce()
      await pass()
      expect(resource.state).toEqual(state)
      expect(inputs()).toEqual([1])
    },
  )

  test('keeps updateData and an edit off the old data', async () => {
    const update = vi.fn(String)
    const send = manualLoader<number>()
    const { resource, input } = await loaded()
    input.setQuietly(2)
    void resource.mutate({ update, send })
    resource.setData('two')
    update.mockClear()
    input.setQuietly(3)
    resource.updateData(update)
    expect(update).not.toHaveBeenCalled()
    expect(send.calls[0]!.input).toBe(2)
  })

  test('is what a new subscriber hears of, and what settled waits for', async () => {
    const { resource, input, loader } = await loaded()
    input.setQuietly(2)
    expect(record(resource).states).toEqual([loading()])
    resource.setData('two')
    input.setQuietly(3)
    const outcome = resource.settled()
    await pass()
    await loader.resolve(1, 'three')
    expect(await outcome).toEqual(success('three'))
  })
})
