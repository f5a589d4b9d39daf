import { batch, computed, effect, signal } from '@preact/signals-core'
import { isCollected, pass, useFakeClock } from '@tidemark/conformance'
import { attempt, combine, loading, notAsked, refreshing, success } from '@tidemark/core'
import { record } from '@tidemark/testing'
import { describe, expect, it, vi } from 'vitest'
import { resource } from './index.js'

const echo = async (id: number) => id

describe('reading', () => {
  useFakeClock()

  it('outside an effect follows the input and loads nothing', async () => {
    const input = signal<number>()
    const loader = vi.fn(echo)
    const { state, busy } = resource(loader, { input })
    expect(state.value).toStrictEqual(notAsked())
    input.value = 1
    expect([state.value, busy.value]).toStrictEqual([loading(), true])
    await pass()
    expect(loader).not.toHaveBeenCalled()
  })

  it.each(['reset', 'dispose'] as const)('outside an effect sees a %s', (control) => {
    const made = resource(() => 1)
    expect(made.state.value).toStrictEqual(loading())
    made[control]()
    expect(made.state.value).toStrictEqual(notAsked())
  })

  it.each(['state', 'data', 'error', 'busy'] as const)('%s in an effect loads', async (part) => {
    const loader = vi.fn()
    const made = resource(loader)
    record<unknown>(made[part])
    await pass()
    expect(loader).toHaveBeenCalledOnce()
    expect(() => Object.assign(made[part], { value: 1 })).toThrow(TypeError)
  })

  it('another part in a later run of the effect keeps the load going', async () => {
    const showData = signal(true)
    const loader = vi.fn(() => new Promise(() => {}))
    const { data, busy } = resource(loader)
    record(computed(() => (showData.value ? data.value : busy.value)))
    await pass()
    showData.value = false
    await pass()
    expect(loader).toHaveBeenCalledOnce()
  })

  it('works for a resource made and first read inside a computed', async () => {
    const id = signal(1)
    const made = computed(() => {
      const now = id.value
      const inner = resource(() => now)
      return { inner, first: inner.state.peek() }
    })
    const { states } = record(computed(() => made.value.inner.state.value))
    await pass()
    id.value = 2
    await pass()
    expect(states).toStrictEqual([loading(), success(1), loading(), success(2)])
    expect(made.value.first).toStrictEqual(loading())
  })
})

describe('input', () => {
  useFakeClock()

  it('is never paired with old data by an effect that heard of it before the resource', async () => {
    const input = signal(1)
    const { data } = resource(echo, { input })
    const seen: string[] = []
    effect(() => void seen.push(`${input.value} ${data.value}`))
    await pass()
    input.value = 2
    await pass()
    expect(seen).toEqual(['1 undefined', '1 1', '2 undefined', '2 2'])
  })

  it('shows in the state inside the batch that changes it, and is undone with it', async () => {
    const input = signal(1)
    const loader = vi.fn(echo)
    const { state } = resource(loader, { input })
    record(state)
    await pass()
    batch(() => {
      input.value = 2
      expect(state.value).toStrictEqual(loading())
      input.value = 1
    })
    await pass()
    expect(state.value).toStrictEqual(success(1))
    expect(loader).toHaveBeenCalledOnce()
  })

  it('is seen by a refresh in the same batch, which makes one call', async () => {
    const input = signal(1)
    const loader = vi.fn(echo)
    const { state, refresh } = resource(loader, { input })
    const { states } = record(state)
    await pass()
    const outcome = batch(() => {
      input.value = 2
      return refresh()
    })
    expect(await outcome).toStrictEqual(success(2))
    expect(states).toStrictEqual([loading(), success(1), loading(), success(2)])
    expect(loader).toHaveBeenCalledTimes(2)
  })

  it('may be a getter that builds an object, which loads only when its sources change', async () => {
    const page = signal(1)
    const { state, refresh } = resource(async (query: { page: number }) => query.page, {
      input: () => ({ page: page.value }),
    })
    const { states, stop } = record(state)
    await pass()
    await refresh()
    stop()
    expect(states).toStrictEqual([loading(), success(1), refreshing(1), success(1)])
    expect(record(state).states).toStrictEqual([success(1)])
  })

  it('may be another resource’s data, which it then watches, with no mixed pair', async () => {
    const id = signal(1)
    const book = resource(echo, { input: id })
    const author = resource(async (bookId: number) => -bookId, { input: book.data })
    const alone = record(author.data)
    const both = record(computed(() => combine([book.state.value, author.state.value]).data))
    await pass()
    id.value = 2
    await pass()
    expect(alone.states).toEqual([undefined, -1, undefined, -2])
    expect(both.states).toEqual([undefined, [1, -1], undefined, [2, -2]])
  })

  it('may throw, which the reader sees, and loads again once it stops', async () => {
    const text = signal('1')
    const { state } = resource(echo, { input: () => JSON.parse(text.value) as number })
    const { states } = record(state)
    await pass()
    expect(() => (text.value = '{')).toThrow(SyntaxError)
    expect(() => state.value).toThrow(SyntaxError)
    text.value = '2'
    await pass()
    expect(states.at(-1)).toStrictEqual(success(2))
  })

  it('may throw, and then fails no call and is not thrown at an effect again', async () => {
    const text = signal('1')
    const made = resource(echo, { input: () => JSON.parse(text.value) as number })
    const caught: unknown[] = []
    effect(() => void caught.push(attempt(() => made.state.value).error))
    await pass()
    text.value = '{'
    expect(await made.refresh()).toStrictEqual(success(1))
    expect(await made.load(5)).toStrictEqual(success(5))
    expect(await made.settled()).toStrictEqual(success(5))
    made.setData(6)
    expect(caught.filter(Boolean)).toEqual([expect.any(SyntaxError)])
    text.value = '2'
    await pass()
    expect(made.state.value).toStrictEqual(success(2))
  })

  it('may throw from the start, and loads the first good value', async () => {
    const text = signal('{')
    const made = resource(echo, {
      input: () => JSON.parse(text.value) as number,
      initial: success(0),
    })
    const outcome = made.refresh()
    text.value = '2'
    expect([await outcome, await made.settled()]).toStrictEqual([notAsked(), success(2)])
  })
})

describe('memory', () => {
  it.each(['unwatched', 'only read'])('lets an %s resource go before its input', async (how) => {
    const input = signal(1)
    async function use() {
      const data = {}
      const made = resource((_id: number) => data, { input: () => input.value })
      const stop = how === 'unwatched' ? effect(() => void made.data.valueOf()) : undefined
      await made.settled()
      expect(made.data.value === data).toBe(true)
      stop?.()
      return new WeakRef(data)
    }
    expect(await isCollected(await use())).toBe(true)
    input.value = 2
  })

  it('lets go of each resource that a computed has replaced', async () => {
    const [id, page] = [signal(1), signal(1)]
    const made = computed(() =>
      resource(echo, { input: () => id.value, keepPrevious: page.value > 1 }),
    )
    record(computed(() => made.value.state.value))
    const first = new WeakRef(made.value.state)
    page.value = 2
    expect(await isCollected(first)).toBe(true)
  })

  it('lets a stopped effect go while the resource lives on', async () => {
    const { state } = resource(() => 1)
    function use() {
      const render = () => void state.valueOf()
      effect(render)()
      return new WeakRef(render)
    }
    expect(await isCollected(use())).toBe(true)
    expect(state.value).toStrictEqual(loading())
  })
})
