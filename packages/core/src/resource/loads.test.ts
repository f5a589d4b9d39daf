import { record } from '@tidemark/testing'
import { describe, expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { countControllers } from '../../test/controllers.js'
import { loaded, soFar, unwatched, watched } from '../../test/resources.js'
import {
  createResource,
  createTask,
  fromResult,
  isBusy,
  loading,
  notAsked,
  refreshing,
  retryOnError,
  success,
  timeoutAfter,
  type LoaderContext,
  type Result,
} from '../index.js'

useFakeClock()

test('the state turns busy at once, and the loader is called in the next microtask', async () => {
  const { resource, inputs } = unwatched()
  void resource.load(2)
  expect(resource.state).toEqual(loading())
  expect(inputs()).toEqual([])
  await Promise.resolve()
  expect(inputs()).toEqual([2])
})

test('of 1,000 loads in one tick only the last is called, and one state is heard', async () => {
  const { resource, input, inputs, heard } = await loaded()
  for (let id = 2; id <= 1001; id++) {
    if (id % 2) input.set(id)
    else void resource.load(id)
  }
  await pass()
  expect(inputs()).toEqual([1, 1001])
  expect(heard.statuses).toEqual(['loading', 'success', 'loading'])
})

test('an older load is aborted at once, and neither its progress nor its value shows', async () => {
  const { resource, loader, heard } = await watched()
  const older = loader.calls[0]!
  void resource.load(2)
  expect(older.signal.aborted).toBe(true)
  await pass()
  older.progress({ loaded: 1 })
  await older.resolve('one')
  expect(heard.states).toEqual([loading()])
})

test('an answer that is on its way when a newer load is asked for does not show', async () => {
  const { resource, loader, heard } = await watched()
  void loader.resolve(0, 'one')
  void resource.load(2)
  await pass()
  expect(heard.states).toEqual([loading()])
})

test('progress shows while its load runs, and no longer', async () => {
  const { resource, loader } = await watched()
  loader.calls[0]!.progress({ loaded: 1, total: 2 })
  expect(resource.state).toStrictEqual(loading({ loaded: 1, total: 2 }))
  void resource.refresh()
  expect(resource.state).toStrictEqual(loading())
  await pass()
  await loader.resolve(1, 'one')
  loader.calls[1]!.progress({ loaded: 2 })
  void resource.refresh()
  loader.calls[1]!.progress({ loaded: 2 })
  expect(resource.state).toStrictEqual(refreshing('one'))
})

test('progress works destructured, from the first line of the loader', async () => {
  const heard = record(createResource((_, { progress }) => progress({ loaded: 0 })))
  await pass()
  expect(heard.states).toEqual([loading(), loading({ loaded: 0 }), success()])
})

test.each(['resolve', 'reject'] as const)(
  'a load that has ended is never aborted (%s)',
  async (end) => {
    const { resource, loader, input, heard } = await watched()
    const { signal } = loader.calls[0]!
    // The earliest chance to abort it by mistake is while its answer is being told.
    resource.subscribe((state) => isBusy(state) || input.set(2), { passive: true })
    await loader[end](0, 'one')
    resource.cancel()
    heard.stop()
    resource.dispose()
    expect(signal.aborted).toBe(false)
  },
)

describe("a call's promise", () => {
  test('gives the outcome of a load of the same input that replaced it', async () => {
    const { resource, loader } = unwatched()
    const first = resource.load(2)
    await pass()
    const second = resource.refresh()
    await pass()
    await loader.resolve(0, 'older')
    expect(await soFar(first)).toBe('pending')
    await loader.resolve(1, 'newer')
    expect([await first, await second]).toEqual([success('newer'), success('newer')])
  })

  test.each(['load', 'cancel', 'reset', 'dispose'] as const)(
    'gives not asked after %s, though the loader never ends',
    async (member) => {
      for (const started of [false, true]) {
        const { resource } = unwatched()
        const outcome = resource.load(2)
        if (started) await pass()
        void resource[member](3)
        expect(await soFar(outcome)).toStrictEqual(notAsked())
      }
    },
  )
})

describe('the AbortController', () => {
  test('does not exist until the loader reads signal, through any plugin or helper', async () => {
    const made = countControllers()
    const contexts: LoaderContext[] = []
    const loader = fromResult((_: number, context) => {
      contexts.push(context)
      return new Promise<Result<number>>(() => {})
    })
    for (const use of [[], [retryOnError(), timeoutAfter(100)]]) {
      const resource = createResource(loader, { manual: true, use })
      const task = createTask(loader, { use })
      void resource.load(1)
      void task.run(1)
      await pass()
      resource.cancel()
      task.cancel()
    }
    expect([contexts.length, made.count]).toEqual([4, 0])
    expect(contexts[0]!.signal).toBe(contexts[0]!.signal)
    expect(made.count).toBe(1)
  })

  test('is aborted already when it is first read after the abort', async () => {
    const { resource, loader } = await watched()
    resource.cancel()
    expect(loader.calls[0]!.signal.aborted).toBe(true)
  })
})
