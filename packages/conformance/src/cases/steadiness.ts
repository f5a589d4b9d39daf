import { keepUnchanged, loading, markSlow, notAsked, success } from '@tidemark/core'
import { expect, vi } from 'vitest'
import { given, ofResources, promise } from '../case.js'
import type { Options } from '../harness.js'

const slowLoading = { ...loading(), slow: true }
const marked = (): Options => ({ use: [markSlow({ after: 200, atLeast: 400 })] })
const rows = (...titles: string[]): object[] => titles.map((title) => ({ title }))

export const steadiness = [
  promise('keepUnchanged keeps the identity of the rows that are equal', async (t) => {
    const before = rows('a', 'b')
    const { refresh, loader, screen } = await t.loaded(before, { use: [keepUnchanged()] })
    void refresh()
    await t.flush()
    await t.resolve(loader, 1, rows('a', 'c'))
    expect(screen.now).toStrictEqual(success(rows('a', 'c')))
    expect((screen.now.data as object[])[0]).toBe(before[0])
  }),

  given('parts')('with keepUnchanged, an equal answer does not notify of data', async (t) => {
    const { watchPart, refresh, loader } = await t.loaded(rows('a'), { use: [keepUnchanged()] })
    const notify = vi.fn()
    const stop = watchPart!('data', notify)
    void refresh()
    await t.flush()
    await t.resolve(loader, 1, rows('a'))
    stop()
    expect(notify).toHaveBeenCalledOnce()
  }),

  promise('a quick load is never marked slow, and leaves no timer', async (t) => {
    const { loader, screen } = await t.loading(marked())
    await t.flush(199)
    await t.resolve(loader, 0, 'one')
    expect(screen.states).toStrictEqual([loading(), success('one')])
    expect(vi.getTimerCount()).toBe(0)
  }),

  promise('a slow mark shows for its least time, and delays no caller', async (t) => {
    const { refresh, loader, screen } = await t.loading(marked())
    const outcome = refresh()
    await t.flush(200)
    await t.resolve(loader, 1, 'one')
    expect(await outcome).toStrictEqual(success('one'))
    await t.flush(399)
    expect(screen.states).toStrictEqual([loading(), slowLoading])
    await t.flush(1)
    expect(screen.now).toStrictEqual(success('one'))
  }),

  promise('the wait for the slow mark, and the mark, last across inputs', async (t) => {
    const { input, screen } = await t.loading(marked())
    for (const id of [2, 3]) {
      await t.flush(100)
      input.set(id)
    }
    await t.flush()
    // Svelte 5.50 renders the very same object again here.
    expect([...new Set(screen.states)]).toStrictEqual([loading(), slowLoading])
  }),

  promise('an edit ends the holding of an answer', async (t) => {
    const { mutate, loader, screen } = await t.loading(marked())
    await t.flush(200)
    await t.resolve(loader, 0, 'one')
    void mutate({ update: () => 'edited', send: () => new Promise(() => {}) })
    await t.flush()
    expect(screen.now).toMatchObject({ status: 'optimistic', data: 'edited' })
  }),

  promise('a held answer never shows beside a new input', async (t) => {
    const { input, loader, screen } = await t.loading(marked())
    await t.flush(200)
    await t.resolve(loader, 0, 'one')
    input.set(2)
    await t.flush(1000)
    expect(screen.states.filter((state) => 'data' in state)).toEqual([])
  }),

  promise('the last watcher to leave takes the timers of markSlow along', async (t) => {
    const { screen } = await t.loading(marked())
    screen.stop()
    await t.flush()
    expect(vi.getTimerCount()).toBe(0)
  }),

  ofResources('a task is marked slow too', async (t) => {
    const { run, loader, screen } = await t.task({ use: [markSlow({ after: 200, atLeast: 0 })] })
    void run('a')
    await t.flush(200)
    await t.resolve(loader, 0, 'A')
    await t.flush(1)
    expect(screen.states).toStrictEqual([notAsked(), loading(), slowLoading, success('A')])
  }),
]
