import { isCollected, pass, uncaughtDuring, useFakeClock } from '@tidemark/conformance'
import { loading, pollEvery, success } from '@tidemark/core'
import { manualLoader, record } from '@tidemark/testing'
import { tick } from 'svelte'
import { writable } from 'svelte/store'
import { describe, expect, it, vi } from 'vitest'
import Guarded from '../test/Guarded.svelte'
import Reader from '../test/Reader.svelte'
import { box } from '../test/runes.svelte.js'
import { show, showSetup } from '../test/show.js'
import { resource, type SvelteResource } from './index.js'

const loader = async (id: number) => `user ${id}`

describe('following a getter', () => {
  useFakeClock()

  it('loads a value that came while nobody watched, and hears the next', async () => {
    const id = box(1)
    const user = resource(loader, { input: () => id.value })
    const first = record(user)
    await pass()
    id.value = 2
    await pass()
    first.stop()
    id.value = 1
    const second = record(user)
    await pass()
    id.value = 2
    await pass()
    expect(second.states).toEqual([loading(), success('user 1'), loading(), success('user 2')])
  })

  it('comes back from a value that only a call saw', async () => {
    const id = box(1)
    const user = resource(loader, { input: () => id.value })
    const heard = record(user)
    await pass()
    id.value = 2
    user.setData('two')
    id.value = 1
    await pass()
    expect(heard.states.at(-1)).toEqual(success('user 1'))
  })

  it.each(['current', 'store'] as const)(
    'outlives the components that made the resource and first read it through %s',
    async (through) => {
      const warn = vi.spyOn(console, 'warn')
      const id = box(1)
      let source!: SvelteResource<string, Error, number>
      const maker = showSetup(() => void (source = resource(loader, { input: () => id.value })))
      const first = show(Reader, { source, through, render() {} })
      const render = vi.fn()
      const second = show(Reader, { source, through, render })
      maker.remove()
      first.remove()
      await pass()
      id.value = 2
      await pass()
      expect(render).toHaveBeenLastCalledWith(success('user 2'))

      second.remove()
      await pass()
      show(Reader, { source, through, render })
      id.value = 3
      await pass()
      expect(render).toHaveBeenLastCalledWith(success('user 3'))
      expect(warn).not.toHaveBeenCalled()
    },
  )

  it('ends with the last reader: no getter, load or timer runs on', async () => {
    const id = box(1)
    const input = vi.fn(() => id.value)
    const calls = manualLoader<number, string>()
    const { remove } = showSetup(() => {
      const user = resource(calls, { input, use: [pollEvery(10)] })
      return () => user.current.status
    })
    await pass()
    await calls.resolve(0, 'one')
    remove()
    await pass()
    input.mockClear()
    id.value = 2
    await pass(100)
    expect([input.mock.calls.length, calls.calls.length, vi.getTimerCount()]).toEqual([0, 1, 0])
  })

  it('lets one resource take its input from another', async () => {
    const id = box(1)
    const { host } = showSetup(() => {
      const user = resource(loader, { input: () => id.value })
      const upper = resource((name: string) => name.toUpperCase(), {
        input: () => user.current.data,
      })
      return () => upper.current.data
    })
    await pass()
    expect(host.textContent).toBe('USER 1')
    id.value = 2
    await pass()
    expect(host.textContent).toBe('USER 2')
  })

  it('does not start a resource that the getter reads before it has a reader itself', async () => {
    const calls = manualLoader<void, string>()
    showSetup(() => {
      const user = resource(calls)
      resource((name: string) => name, { input: () => user.current.data })
    })
    await pass()
    expect(calls.calls).toHaveLength(0)
  })

  it('lets go of a resource that the getter reads', async () => {
    const calls = manualLoader<void, string>()
    const user = resource(calls)
    const upper = resource((name: string) => name.toUpperCase(), { input: () => user.current.data })
    const heard = record(upper)
    await pass()
    heard.stop()
    await pass()
    expect(calls.calls.map((call) => call.signal.aborted)).toEqual([true])

    expect(upper.current.status).toBe('notAsked')
    await pass()
    expect(calls.calls.filter((call) => !call.signal.aborted)).toEqual([])
  })
})

describe('an input that lives on', () => {
  const id = box(1)
  const inputs = { getter: () => id.value, store: writable(1) }

  it.each(['getter', 'store'] as const)(
    'holds no data of an unmounted component: %s',
    async (kind) => {
      let data!: WeakRef<object>
      const { host, remove } = showSetup(() => {
        const user = resource((n: number) => (data = new WeakRef({ n })).deref(), {
          input: inputs[kind],
        })
        return () => user.current.status
      })
      await vi.waitFor(() => expect(host.textContent).toBe('success'))
      expect(await isCollected(data)).toBe(false)
      remove()
      await tick()
      expect(await isCollected(data)).toBe(true)
    },
  )

  it('holds no getter of a resource that is no longer watched', async () => {
    async function use() {
      const input = () => id.value
      await resource(loader, { input }).settled()
      return new WeakRef(input)
    }
    expect(await isCollected(await use())).toBe(true)
  })
})

describe('a getter that throws', () => {
  useFakeClock()

  it('does no harm while its component is being removed', async () => {
    const user = box<{ id: number } | null>({ id: 1 })
    const { host } = show(Guarded, {
      when: () => user.value,
      setup() {
        const name = resource(loader, { input: () => user.value!.id })
        return () => name.current.data
      },
    })
    const shown: unknown[] = []
    const errors = await uncaughtDuring(async () => {
      for (const next of [{ id: 1 }, null, { id: 2 }]) {
        user.value = next
        await pass(50)
        shown.push(host.textContent)
      }
    })
    expect([shown, errors]).toEqual([['user 1', 'nobody', 'user 2'], []])
  })

  it('is reported to those who stay, and is followed again once it recovers', async () => {
    const user = box<{ id: number } | null>({ id: 1 })
    const name = resource(loader, { input: () => user.value!.id })
    const heard = record(name)
    await pass()
    const errors = await uncaughtDuring(async () => {
      user.value = null
      await pass(50)
    })
    expect(errors).toEqual([expect.any(TypeError)])
    expect(() => name.current).toThrow(TypeError)
    user.value = { id: 2 }
    await pass()
    expect(heard.states.at(-1)).toEqual(success('user 2'))
  })
})
