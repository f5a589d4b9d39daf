import { record } from '@tidemark/testing'
import { expect, test, vi } from 'vitest'
import { uncaughtDuring, useFakeClock } from '../../test/clock.js'
import { watched } from '../../test/resources.js'
import { createResource, createTask, loading, success, type RemoteData } from '../index.js'

useFakeClock()

function counter() {
  return createResource(() => 0, { initial: success(0) })
}

function dataOf({ states }: { states: readonly RemoteData<number>[] }) {
  return states.map((state) => state.data)
}

test('every listener hears every state in order, though one of them calls back in', () => {
  const resource = counter()
  const before = record(resource)
  resource.subscribe(({ data }) => {
    if (data !== 1) return
    resource.setData(2)
    resource.setData(3)
  })
  const after = record(resource)
  resource.setData(1)
  expect(dataOf(before)).toEqual([0, 1, 2, 3])
  expect(dataOf(after)).toEqual([0, 1, 2, 3])
})

test('a listener that calls back in on its first state is not entered twice', () => {
  const resource = counter()
  const log: string[] = []
  resource.subscribe(({ data }) => {
    log.push(`in ${data}`)
    resource.setData(1)
    log.push(`out ${data}`)
  })
  expect(log).toEqual(['in 0', 'out 0', 'in 1', 'out 1'])
})

test('a listener that calls back in 50,000 times does not overflow the stack', () => {
  const resource = counter()
  const heard = record(resource)
  resource.subscribe(({ data }) => data! < 50_000 && resource.setData(data! + 1))
  expect([heard.states.length, resource.state.data]).toEqual([50_001, 50_000])
})

test('a listener added during a delivery starts from the newest state, and hears it once', () => {
  const resource = counter()
  const heard: unknown[] = []
  resource.subscribe(({ data }) => {
    if (data !== 1) return
    resource.setData(2)
    resource.subscribe((state) => heard.push(state.data))
    resource.setData(3)
  })
  resource.setData(1)
  expect(heard).toEqual([2, 3])
})

test('a listener that is stopped during a delivery hears no more of it', () => {
  const resource = counter()
  resource.subscribe(({ data }) => data && stopped.stop())
  const stopped = record(resource)
  const kept = record(resource)
  resource.setData(1)
  expect([dataOf(stopped), dataOf(kept)]).toEqual([[0], [0, 1]])
})

test('a listener that disposes does not rob the others of the state', () => {
  const resource = counter()
  resource.subscribe(({ data }) => data && resource.dispose())
  const heard = record(resource)
  resource.setData(1)
  expect(dataOf(heard)).toEqual([0, 1])
})

test('one function subscribed twice is two subscriptions', () => {
  const resource = counter()
  const listener = vi.fn()
  const stop = resource.subscribe(listener)
  resource.subscribe(listener)
  stop()
  resource.setData(1)
  expect(listener.mock.calls).toEqual([[success(0)], [success(0)], [success(1)]])
})

test('a state that equals the last is not heard, and state stays the same object', async () => {
  const { resource, loader, heard } = await watched()
  loader.calls[0]!.progress({ loaded: 1 })
  loader.calls[0]!.progress({ loaded: 1 })
  resource.setData('one')
  resource.setData('one')
  resource.cancel()
  expect(heard.states).toEqual([loading(), loading({ loaded: 1 }), success('one')])
  expect(resource.state).toBe(heard.states.at(-1))
})

test('one change calls each of 1,000 listeners once', () => {
  const resource = counter()
  const recordings = Array.from({ length: 1000 }, () => record(resource))
  resource.setData(1)
  expect(new Set(recordings.map((heard) => dataOf(heard).join()))).toEqual(new Set(['0,1']))
})

test('a listener that throws is reported as uncaught, later, and harms no other', async () => {
  const resource = counter()
  const uncaught = await uncaughtDuring(async () => {
    resource.subscribe(({ status }) => {
      throw status
    })
    const heard = record(resource)
    expect(await resource.refresh()).toEqual(success(0))
    expect(heard.statuses).toEqual(['success', 'refreshing', 'success'])
  })
  expect(uncaught).toEqual(['success', 'refreshing', 'success'])
})

test("a task's listeners hear in order too, past one that throws and one that calls in", async () => {
  const task = createTask(() => 1)
  const uncaught = await uncaughtDuring(async () => {
    task.subscribe(({ status }) => {
      if (status !== 'success') return
      task.reset()
      throw status
    })
    const heard = record(task)
    expect(await task.run()).toEqual(success(1))
    expect(heard.statuses).toEqual(['notAsked', 'loading', 'success', 'notAsked'])
  })
  expect(uncaught).toEqual(['success'])
})
