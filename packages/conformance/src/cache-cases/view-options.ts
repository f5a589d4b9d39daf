import {
  createCache,
  debounceInput,
  loading,
  markSlow,
  notAsked,
  pollEvery,
  refreshing,
  success,
} from '@tidemark/core'
import { expect, vi } from 'vitest'
import { promise } from '../case.js'
import { sharedQuery } from '../shared-query.js'
import { inputsOf } from '../stage.js'

const standIn = (data: unknown): object => ({ ...refreshing(data), placeholder: true })

export const viewOptions = [
  promise('a query waits until it is enabled, and then renders loading at once', async (t) => {
    const { query, loader, open } = sharedQuery(t)
    const enabled = t.harness.input(false)
    const opened = open(query, { enabled: enabled.source })
    const frames: unknown[][] = []
    await t.watch(opened, (state) => frames.push([enabled.get(), state.status]))
    expect([await opened.refresh(), inputsOf(loader)]).toStrictEqual([notAsked(), []])
    enabled.set(true)
    await t.flush()
    expect(frames).toEqual([
      [false, 'notAsked'],
      [true, 'loading'],
    ])
    expect(inputsOf(loader)).toEqual([undefined])
  }),

  promise('a disabled query leaves its entry, and comes back to the present input', async (t) => {
    const { loader, show } = sharedQuery(t)
    const enabled = t.harness.input(true)
    const { input, screen } = await show(1, { enabled: enabled.source })
    enabled.set(false)
    input.set(2)
    await t.flush()
    expect([screen.now, loader.calls[0]!.signal.aborted]).toStrictEqual([notAsked(), true])
    enabled.set(true)
    input.set(3)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 3])
  }),

  promise('only false disables', async (t) => {
    const { show } = sharedQuery(t)
    const { screen } = await show(1, { enabled: t.harness.input(undefined).source })
    expect(screen.states).toStrictEqual([loading()])
  }),

  promise('a placeholder shows from the first render, and never enters the cache', async (t) => {
    const { cache, query, loader, show } = sharedQuery(t)
    const { screen } = await show(1, { placeholder: (id) => `row ${id as number}` })
    expect(cache.get(query.at(1))).toStrictEqual(loading())
    await t.resolve(loader, 0, 'one')
    expect(screen.states).toStrictEqual([standIn('row 1'), success('one')])
  }),

  promise('a placeholder that builds an object causes no loop', async (t) => {
    const { show } = sharedQuery(t)
    const { screen } = await show(1, { placeholder: (id) => ({ id }) })
    expect(screen.now).toStrictEqual(standIn({ id: 1 }))
    expect(screen.states.length).toBeLessThanOrEqual(2)
  }),

  promise('keepPrevious is one component’s own, and comes after placeholder', async (t) => {
    const { show, showLoaded } = sharedQuery(t)
    const placeholder = (id: unknown): unknown => (id === 3 ? 'row 3' : undefined)
    const { input, screen } = await showLoaded(1, 'one', { keepPrevious: true, placeholder })
    input.set(2)
    expect((await show(2)).screen.now).toStrictEqual(loading())
    input.set(3)
    await t.flush()
    expect(screen.states).toStrictEqual([success('one'), standIn('one'), standIn('row 3')])
  }),

  promise('the shortest poll wins, for as long as its component stays', async (t) => {
    const { loader, show, showLoaded } = sharedQuery(t)
    await showLoaded(1, 'one', { use: [pollEvery(1000)] })
    const eager = await show(1, { use: [pollEvery(100)] })
    await t.flush(100)
    await t.resolve(loader, 0, 'again')
    eager.screen.stop()
    await t.flush(999)
    expect(loader.calls).toHaveLength(1)
    await t.flush(1)
    expect(loader.calls).toHaveLength(2)
  }),

  promise('a debounce delays only loads, so a cached answer shows at once', async (t) => {
    const { loader, showLoaded } = sharedQuery(t)
    const { input, screen } = await showLoaded('a', 'A', { use: [debounceInput(100)] })
    input.set('ab')
    await t.flush(50)
    input.set('a')
    await t.flush()
    expect(screen.states).toStrictEqual([success('A'), loading(), success('A')])
    await t.flush(100)
    expect(inputsOf(loader)).toEqual([])
  }),

  promise('one component’s slow mark holds no answer back from another', async (t) => {
    const { loader, show } = sharedQuery(t)
    const [marked, plain] = [await show(1, { use: [markSlow()] }), await show(1)]
    await t.flush(200)
    await t.resolve(loader, 0, 'one')
    expect(marked.screen.now).toStrictEqual({ ...loading(), slow: true })
    expect(plain.screen.states).toStrictEqual([loading(), success('one')])
  }),

  promise('on a server’s cache only settled loads, and no timer starts', async (t) => {
    const { loader, show } = sharedQuery(t, { cache: createCache({ server: true }) })
    const { settled } = await show(1, { use: [pollEvery(100), markSlow()] })
    expect(inputsOf(loader)).toEqual([])
    const outcome = settled()
    await t.flush()
    await t.resolve(loader, 0, 'one')
    expect([await outcome, vi.getTimerCount()]).toStrictEqual([success('one'), 0])
  }),
]
