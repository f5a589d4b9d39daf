import { pollEvery, refreshing, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect } from 'vitest'
import { ofResources, promise } from '../case.js'
import { loadedList, refusal } from '../list-edits.js'
import { inputsOf } from '../stage.js'

export const sends = [
  promise('sends leave one at a time, in order', async (t) => {
    const { add, send, loader } = await loadedList(t)
    const [a, b] = [await add('A'), await add('B')]
    expect(send.calls).toHaveLength(1)
    await t.resolve(send, 0, 'a')
    await t.resolve(send, 1, 'b')
    expect([await a.result, await b.result]).toStrictEqual([success('a'), success('b')])
    expect(loader.calls).toHaveLength(1)
  }),

  promise('parallel edits fold in the order made, and a refresh follows', async (t) => {
    const { add, send, frames, loader } = await loadedList(t)
    await add('A', { parallel: true })
    await add('B', { parallel: true })
    await t.resolve(send, 1)
    await t.resolve(send, 0)
    expect(frames().slice(2)).toEqual(['optimistic xAB', 'refreshing xAB'])
    expect(loader.calls).toHaveLength(2)
  }),

  promise('an edit with refresh loads again once it is saved', async (t) => {
    const { add, send, frames } = await loadedList(t)
    await add('A', { refresh: true })
    await t.resolve(send, 0)
    expect(frames()).toEqual(['success x', 'optimistic xA', 'refreshing xA'])
  }),

  promise('a refused edit loads again only with refresh: always', async (t) => {
    const { add, send, loader, screen } = await loadedList(t)
    await add('A', { refresh: true })
    await t.reject(send, 0, refusal)
    expect(loader.calls).toHaveLength(1)
    await add('B', { refresh: 'always' })
    await t.reject(send, 1, refusal)
    expect(screen.now).toStrictEqual(refreshing(['x']))
    await t.resolve(loader, 1, ['x', 'B'])
    expect(screen.now).toStrictEqual(success(['x', 'B']))
  }),

  ofResources('a saved edit with refresh loads whichever input is current', async (t) => {
    const { add, send, input, loader, screen } = await loadedList(t)
    await add('A', { refresh: true })
    input.set(2)
    await t.flush()
    await t.resolve(loader, 1, ['without A'])
    await t.resolve(send, 0)
    await t.resolve(loader, 2, ['with A'])
    expect([inputsOf(loader), screen.now]).toStrictEqual([[1, 2, 2], success(['with A'])])
  }),

  promise('edits do not put a poll off', async (t) => {
    const { add, send, loader } = await loadedList(t, { use: [pollEvery(100)] })
    await t.flush(80)
    await add('A')
    await t.resolve(send, 0)
    await t.flush(20)
    expect(loader.calls).toHaveLength(2)
  }),

  promise('an edit aborts a load, which runs once after it, with any refresh', async (t) => {
    const { add, send, refresh, loader } = await loadedList(t)
    const before = refresh()
    await t.flush()
    await add('A')
    const meanwhile = refresh()
    await t.flush()
    expect(loader.calls.map((call) => call.signal.aborted)).toEqual([false, true])
    await t.resolve(send, 0)
    await t.resolve(loader, 2, ['y'])
    expect([await before, await meanwhile]).toStrictEqual([success(['y']), success(['y'])])
    expect(loader.calls).toHaveLength(3)
  }),

  promise('a poll that falls due under an edit follows it, and the edit shows once', async (t) => {
    const { add, send, frames, loader } = await loadedList(t, { use: [pollEvery(100)] })
    await add('A')
    await t.flush(500)
    expect(loader.calls).toHaveLength(1)
    await t.resolve(send, 0)
    await t.resolve(loader, 1, ['x', 'A'])
    expect(frames()).toEqual(['success x', 'optimistic xA', 'refreshing xA', 'success xA'])
  }),

  promise('after a new input an edit no longer shows, and is sent for its own', async (t) => {
    const { add, send, input, loader, screen } = await loadedList(t)
    await add('A')
    await add('B')
    input.set(2)
    await t.flush()
    await t.resolve(loader, 1, ['y'])
    await t.resolve(send, 0)
    await t.resolve(send, 1)
    expect(inputsOf(send)).toEqual([1, 1])
    expect(screen.now).toStrictEqual(success(['y']))
  }),

  promise('an edit right after a change of input is made for the new input', async (t) => {
    const { add, send, input, frames, loader } = await loadedList(t)
    input.set(2)
    await add('A')
    expect([inputsOf(send), inputsOf(loader)]).toEqual([[2], [1]])
    await t.resolve(send, 0)
    expect(inputsOf(loader)).toEqual([1, 2])
    expect(frames()).toEqual(['success x', 'loading'])
  }),

  promise('an edit before any data shows nothing, is sent, and a load follows', async (t) => {
    const { mutate, loader, screen } = await t.loading()
    const send = manualLoader<unknown, unknown>()
    void mutate({ update: () => 'edited', send })
    await t.flush()
    await t.resolve(send, 0)
    await t.resolve(loader, 1, 'fresh')
    expect(screen.states.map(({ data }) => data)).toEqual([undefined, 'fresh'])
  }),

  promise('dispose drops no waiting send, and refuses a later edit', async (t) => {
    const { add, send, dispose } = await loadedList(t)
    await add('A')
    const waiting = await add('B')
    dispose()
    const late = await add('C')
    await t.resolve(send, 0)
    await t.resolve(send, 1, 'b')
    expect(await waiting.result).toStrictEqual(success('b'))
    expect((await late.result).error).toBeInstanceOf(Error)
    expect(send.calls).toHaveLength(2)
  }),
]
