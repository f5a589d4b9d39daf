import { failure, loading, refreshing, success } from '@tidemark/core'
import { expect } from 'vitest'
import { promise } from '../case.js'
import { sharedQuery } from '../shared-query.js'
import { inputsOf } from '../stage.js'

const error = new Error('down')

export const sharing = [
  promise('components that want one entry share one request, and its answer', async (t) => {
    const { query, loader, open, show } = sharedQuery(t)
    const screens = [(await show(1)).screen, await t.watch(open(query.at(1)))]
    await t.resolve(loader, 0, 'one')
    for (const { states } of screens) expect(states).toStrictEqual([loading(), success('one')])
    expect(inputsOf(loader)).toEqual([1])
  }),

  promise('going back to a fresh answer shows it at once, with no request', async (t) => {
    const { loader, showLoaded } = sharedQuery(t)
    const { input, screen } = await showLoaded(1, 'one')
    input.set(2)
    await t.flush()
    await t.resolve(loader, 0, 'two')
    input.set(1)
    await t.flush()
    expect(screen.states).toStrictEqual([success('one'), loading(), success('two'), success('one')])
    expect(inputsOf(loader)).toEqual([2])
  }),

  promise('age starts no load, but a new watcher first renders refreshing', async (t) => {
    const { loader, show, showLoaded } = sharedQuery(t, { freshFor: 100 })
    const first = await showLoaded(1, 'one')
    await t.flush(100)
    expect(inputsOf(loader)).toEqual([])
    expect((await show(1)).screen.states).toStrictEqual([refreshing('one')])
    expect([first.screen.now, inputsOf(loader)]).toStrictEqual([refreshing('one'), [1]])
  }),

  promise('an answer that is stale at once causes no loop', async (t) => {
    const { loader, show } = sharedQuery(t, { freshFor: 0 })
    const { screen } = await show({ id: 1 })
    await t.resolve(loader, 0, 'one')
    await t.flush(1000)
    expect([screen.states, loader.calls.length]).toStrictEqual([[loading(), success('one')], 1])
  }),

  promise('an equal input changes nothing, and an unequal one is another entry', async (t) => {
    const { loader, showLoaded } = sharedQuery(t, { freshFor: 100 })
    const { input, screen } = await showLoaded({ page: 1, by: new Map([['a', 1]]) }, 'one')
    await t.flush(100)
    input.set({ by: new Map([['a', 1]]), page: 1, text: undefined })
    await t.flush()
    expect([screen.states, inputsOf(loader)]).toStrictEqual([[success('one')], []])
    input.set({ page: 1, by: new Map([['a', 2]]) })
    await t.flush()
    expect(inputsOf(loader)).toEqual([{ page: 1, by: new Map([['a', 2]]) }])
  }),

  promise('a load goes on until its last component has left', async (t) => {
    const { loader, show } = sharedQuery(t)
    const [first, second] = [await show(1), await show(1)]
    first.dispose()
    await t.flush()
    expect(loader.calls[0]!.signal.aborted).toBe(false)
    second.screen.stop()
    await t.flush()
    expect(loader.calls[0]!.signal.aborted).toBe(true)
  }),

  promise('a load outlives a hand-over from one component to the next', async (t) => {
    const { loader, show } = sharedQuery(t)
    const first = await show(1)
    first.screen.stop()
    const { screen } = await show(1)
    await t.resolve(loader, 0, 'one')
    expect([screen.now, inputsOf(loader)]).toStrictEqual([success('one'), [1]])
  }),

  promise('a failure is tried again by the next first watcher, not one who joins', async (t) => {
    const { loader, show } = sharedQuery(t)
    const first = await show(1)
    await t.reject(loader, 0, error)
    const second = await show(1)
    expect([second.screen.states, inputsOf(loader)]).toStrictEqual([[failure(error)], [1]])
    first.screen.stop()
    second.screen.stop()
    await t.flush()
    expect((await show(1)).screen.states).toStrictEqual([{ ...loading(), error }])
    expect(inputsOf(loader)).toEqual([1, 1])
  }),

  promise('what a guard has loaded, or failed to, is the first render', async (t) => {
    const { cache, query, loader, show } = sharedQuery(t)
    for (const id of [1, 2]) void cache.load(query.at(id))
    await t.flush()
    await t.resolve(loader, 0, 'one')
    await t.reject(loader, 1, error)
    expect((await show(1)).screen.states).toStrictEqual([success('one')])
    expect((await show(2)).screen.states).toStrictEqual([failure(error)])
    expect(inputsOf(loader)).toEqual([1, 2])
  }),

  promise('refresh gives its own entry’s outcome, even if the component moves on', async (t) => {
    const { loader, showLoaded } = sharedQuery(t)
    const { refresh, input, screen } = await showLoaded(1, 'one')
    const outcome = refresh()
    input.set(2)
    await t.flush()
    await t.resolve(loader, inputsOf(loader).indexOf(1), 'again')
    expect([await outcome, screen.now]).toStrictEqual([success('again'), loading()])
  }),

  promise('a component that outlived its entry joins the live one', async (t) => {
    const { loader, show, showLoaded } = sharedQuery(t, { keepFor: 100 })
    const early = await showLoaded(1, 'old')
    early.screen.stop()
    await t.flush()
    await t.flush(100)
    expect((await show(1)).screen.states).toStrictEqual([loading()])
    await t.resolve(loader, 0, 'new')
    expect((await t.watch(early)).now).toStrictEqual(success('new'))
    expect(inputsOf(loader)).toEqual([1])
  }),

  promise('a component counts as one watcher, of its present entry alone', async (t) => {
    const { cache, query, showLoaded } = sharedQuery(t)
    const watchers = (): unknown => cache.entries(query).map((entry) => entry.watchers)
    const { input, screen } = await showLoaded(1, 'one')
    cache.setData(query.at(2), 'two')
    input.set(2)
    await t.flush()
    expect(watchers()).toEqual([0, 1])
    screen.stop()
    await t.flush()
    expect(watchers()).toEqual([0, 0])
  }),
]
