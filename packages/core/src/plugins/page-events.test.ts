// @vitest-environment happy-dom
import { manualLoader, record } from '@tidemark/testing'
import { describe, expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { openPage } from '../../test/page.js'
import {
  createResource,
  notAsked,
  refreshOnFocus,
  refreshOnReconnect,
  success,
  type ResourcePlugin,
} from '../index.js'

useFakeClock()

function watch(plugin: ResourcePlugin, options = {}) {
  const page = openPage()
  const loader = manualLoader<void, string>()
  const resource = createResource(loader, { use: [plugin], ...options })
  const heard = record(resource)
  /** Fires the event, and gives the number of calls so far. */
  async function callsAfter(event: 'focus' | 'show' | 'hide' | 'reconnect') {
    page[event]()
    await pass()
    return loader.calls.length
  }
  return { page, loader, resource, heard, callsAfter }
}

describe.each([
  ['focus', refreshOnFocus],
  ['show', refreshOnFocus],
  ['reconnect', refreshOnReconnect],
] as const)('on %s', (event, plugin) => {
  test.each(['resolve', 'reject'] as const)('it refreshes after a %s', async (answer) => {
    const { loader, callsAfter } = watch(plugin())
    await (await loader.called(0))[answer]('a')
    await pass(5000)
    expect(await callsAfter(event)).toBe(2)
  })

  test('a running load is not interrupted', async () => {
    const { loader, callsAfter } = watch(plugin())
    await pass(10_000)
    expect(await callsAfter(event)).toBe(1)
    expect(loader.calls[0]!.signal.aborted).toBe(false)
  })

  test('a resource that is not asked stays so', async () => {
    const { resource, callsAfter } = watch(plugin(), { manual: true })
    await pass(10_000)
    expect([await callsAfter(event), resource.state]).toEqual([0, notAsked()])
  })

  test('the last watcher takes the listeners and the refresh with it', async () => {
    const { page, loader, heard, callsAfter } = watch(plugin(), { initial: success('a') })
    await pass(10_000)
    expect([await callsAfter(event), page.listeners() > 0]).toEqual([1, true])
    heard.stop()
    expect([loader.calls[0]!.signal.aborted, page.listeners()]).toEqual([true, 0])
  })
})

test.each([
  [undefined, 5000],
  [{ minAge: 50 }, 50],
])('focus with %j spares an answer younger than %i ms', async (options, age) => {
  const { loader, callsAfter } = watch(refreshOnFocus(options))
  for (const call of [0, 1]) {
    await pass(60_000)
    await loader.resolve(call, 'a')
    await pass(age - 1)
    expect(await callsAfter('focus')).toBe(call + 1)
    await pass(1)
    expect(await callsAfter('focus')).toBe(call + 2)
  }
})

test('data that is set again, unchanged, keeps its age', async () => {
  const { resource, callsAfter } = watch(refreshOnFocus(), { initial: success('a') })
  resource.setData('a')
  expect(await callsAfter('focus')).toBe(0)
})

test('data ages while nobody watches', async () => {
  const { loader, resource, heard, callsAfter } = watch(refreshOnFocus())
  await (await loader.called(0)).resolve('a')
  heard.stop()
  await pass(5000)
  record(resource)
  expect(await callsAfter('focus')).toBe(2)
})

test('hiding the page refreshes nothing, and coming back refreshes once', async () => {
  const { callsAfter } = watch(refreshOnFocus({ minAge: 0 }), { initial: success('a') })
  expect([await callsAfter('hide'), await callsAfter('show'), await callsAfter('focus')]).toEqual([
    0, 1, 1,
  ])
})

test('a reconnection refreshes however young the data is', async () => {
  const { callsAfter } = watch(refreshOnReconnect(), { initial: success('a') })
  expect(await callsAfter('reconnect')).toBe(1)
})

test.each([-1, NaN])('a minAge of %d throws at once', (minAge) => {
  expect(() => refreshOnFocus({ minAge })).toThrow(RangeError)
})
