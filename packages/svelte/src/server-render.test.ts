import { pass, useFakeClock } from '@tidemark/conformance'
import { loading, pollEvery, success } from '@tidemark/core'
import { manualLoader, record } from '@tidemark/testing'
import { render } from 'svelte/server'
import { get, writable } from 'svelte/store'
import { expect, it, vi } from 'vitest'
import Setup from '../test/Setup.svelte'
import Slow from '../test/Slow.svelte'
import { fromPromise, resource, task } from './index.js'

useFakeClock()

const text = ({ body }: { body: string }) => body.replaceAll(/<[^>]*>/g, '').trim()

it.each([
  ['a getter', () => 1],
  ['a store', writable(1)],
])('a render on %s shows loading, however often it reads, and asks nothing', async (_, input) => {
  const loader = manualLoader<number, string>()
  function setup() {
    const user = resource(loader, { input, use: [pollEvery(10)] })
    return () => [1, 2, 3, 4, 5].map(() => get(user).status + user.current.status)
  }
  expect(text(render(Setup, { props: { setup } }))).toBe(Array(5).fill('loadingloading').join())
  await pass(100)
  expect([loader.calls.length, vi.getTimerCount()]).toEqual([0, 0])
})

it('a render shows `initial`, a task not asked and a promise loading', () => {
  function setup() {
    const user = resource(async (_input: object) => 'new', {
      input: () => ({ ids: [1n] }),
      initial: success('Ada'),
    })
    const others = [task(() => 1), fromPromise(Promise.resolve(1))]
    return () => [get(user).data, user.current.data, ...others.map((other) => other.current.status)]
  }
  expect(text(render(Setup, { props: { setup } }))).toBe('Ada,Ada,notAsked,loading')
})

it('an async render that waits for something else asks nothing', async () => {
  const loader = manualLoader<{ id: number }, string>()
  const gate = new Promise<void>((open) => setTimeout(open, 50))
  const page = Promise.resolve(render(Slow, { props: { loader, id: 1, gate } }))
  await pass(100)
  expect(text(await page)).toBe('loading,loading loading loading loading')
  expect([loader.calls.length, vi.getTimerCount()]).toEqual([0, 0])
})

it('two async renders at once each await their own data, and leave no timer', async () => {
  const loader = manualLoader<{ id: number }, string>()
  const pages = [1, 2].map(async (id) => text(await render(Slow, { props: { loader, id } })))
  await loader.called(1)
  await loader.resolve(1, 'grace')
  await loader.resolve(0, 'ada')
  expect(await Promise.all(pages)).toEqual([
    'loading,loading ada ADA loading',
    'loading,loading grace GRACE loading',
  ])
  expect([loader.calls.length, vi.getTimerCount()]).toEqual([2, 0])
})

it('outside a render any subscriber loads, also while a render is waiting', async () => {
  const gate = new Promise<void>((open) => setTimeout(open, 50))
  const page = Promise.resolve(render(Slow, { props: { loader: async () => '', id: 1, gate } }))
  await pass()
  const loader = vi.fn(async ({ page }: { page: number[] }) => page[0])
  let number = 1
  const found = resource(loader, { input: () => ({ page: [number] }) })
  const heard = record(found)
  await pass(100)
  expect([heard.states, found.current]).toEqual([[loading(), success(1)], success(1)])
  number = 2
  expect(await found.refresh()).toEqual(success(2))
  expect(loader).toHaveBeenCalledTimes(2)
  await page
})
