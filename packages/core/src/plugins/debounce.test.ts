import { record } from '@tidemark/testing'
import { expect, test, vi } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { loaded } from '../../test/resources.js'
import { createResource, debounceInput, loading, notAsked, success } from '../index.js'

useFakeClock()

/** A watched search whose input starts as 'a'. */
function search(options = {}, ms = 100) {
  let text: string | undefined = 'a'
  const listeners = new Set<(text: string | undefined) => void>()
  const input = {
    subscribe(listener: (text: string | undefined) => void) {
      listeners.add(listener)
      listener(text)
      return () => void listeners.delete(listener)
    },
  }
  const asked: string[] = []
  const loader = (query: string) => (asked.push(query), query.toUpperCase())
  const resource = createResource(loader, { input, use: [debounceInput(ms)], ...options })
  function type(next: string | undefined) {
    text = next
    for (const listener of listeners) listener(next)
  }
  return { resource, asked, type, heard: record(resource) }
}

test('the first load does not wait', async () => {
  const { resource } = search()
  await pass()
  expect(resource.state).toEqual(success('A'))
})

test('the state turns at once, and the loader waits for the input to rest', async () => {
  const { resource, asked, type } = search()
  await pass()
  type('ab')
  expect(resource.state).toEqual(loading())
  await pass(99)
  type('abc')
  await pass(99)
  expect([asked, vi.getTimerCount()]).toEqual([['a'], 1])
  await pass(1)
  expect([asked, resource.state]).toEqual([['a', 'abc'], success('ABC')])
})

test('going back to the loaded input during the wait is a change too', async () => {
  const { asked, type } = search()
  await pass()
  type('ab')
  await pass(50)
  type('a')
  await pass(99)
  expect(asked).toEqual(['a'])
  await pass(1)
  expect(asked).toEqual(['a', 'a'])
})

test('refresh does not wait, and ends a wait that is under way', async () => {
  const { resource, asked, type } = search()
  await pass()
  type('ab')
  await pass(50)
  expect(await resource.refresh()).toEqual(success('AB'))
  type('abc')
  expect(await resource.refresh()).toEqual(success('ABC'))
  expect([asked, vi.getTimerCount()]).toEqual([['a', 'ab', 'abc'], 0])
})

test('load waits for a changed input, and not for the same one', async () => {
  const { resource } = search()
  await pass()
  expect(await resource.load('a')).toEqual(success('A'))
  const outcomes = Promise.all([resource.load('b'), resource.load('c')])
  await pass(99)
  expect(resource.state).toEqual(loading())
  await pass(1)
  expect(await outcomes).toEqual([notAsked(), success('C')])
})

test('with keepPrevious the old data is a placeholder during the wait', async () => {
  const { resource, type } = search({ keepPrevious: true })
  await pass()
  type('ab')
  await pass(99)
  expect(resource.state).toEqual({ status: 'refreshing', data: 'A', placeholder: true })
  await pass(1)
  expect(resource.state).toStrictEqual(success('AB'))
})

test('a change from the input of initial waits', async () => {
  const { asked, type } = search({ initial: success('A') })
  type('ab')
  await pass(99)
  expect(asked).toEqual([])
  await pass(1)
  expect(asked).toEqual(['ab'])
})

test.each(['cancel', 'reset', 'dispose', 'leave', 'clear'] as const)(
  'to %s during the wait drops the load and its timer',
  async (how) => {
    const { resource, asked, type, heard } = search()
    await pass()
    type('ab')
    await pass(50)
    const ways = { ...resource, leave: heard.stop, clear: () => type(undefined) }
    ways[how]()
    expect(vi.getTimerCount()).toBe(0)
    await pass(1000)
    expect(asked).toEqual(['a'])
  },
)

test('a wait past 2³¹−1 does not end early', async () => {
  const { asked, type } = search({}, 2 ** 31)
  await pass()
  type('ab')
  await pass(2 ** 31 - 1)
  expect(asked).toEqual(['a'])
})

test.each([-1, NaN])('%d ms throws at once', (ms) => {
  expect(() => debounceInput(ms)).toThrow(RangeError)
})

test('only the very first load skips the wait, and not the first after an empty box', async () => {
  const { input, inputs } = await loaded({ use: [debounceInput(100)] })
  input.set(undefined)
  for (const typed of [2, 3]) {
    input.set(typed)
    await pass(50)
  }
  await pass(50)
  expect(inputs()).toEqual([1, 3])
})
