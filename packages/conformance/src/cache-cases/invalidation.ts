import { loading, notAsked, refreshing, success } from '@tidemark/core'
import { expect } from 'vitest'
import { promise } from '../case.js'
import { sharedQuery } from '../shared-query.js'
import { inputsOf } from '../stage.js'

export const invalidation = [
  promise('an invalidated entry loads now if it is shown, and else when it next is', async (t) => {
    const { cache, query, loader, showLoaded } = sharedQuery(t)
    const { input, screen } = await showLoaded(1, 'one')
    cache.setData(query.at(2), 'two')
    void cache.invalidate(query)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1])
    input.set(2)
    await t.flush()
    expect(screen.states).toStrictEqual([success('one'), refreshing('one'), refreshing('two')])
    expect(inputsOf(loader)).toEqual([1, 2])
  }),

  promise('invalidations during the first load let it show, and cost one more', async (t) => {
    const { cache, loader, show } = sharedQuery(t)
    const { screen } = await show(1)
    const done = Promise.all([cache.invalidate(), cache.invalidate()])
    await t.resolve(loader, 0, 'old')
    await t.resolve(loader, 1, 'new')
    await done
    expect(screen.states).toStrictEqual([loading(), refreshing('old'), success('new')])
    expect(loader.calls).toHaveLength(2)
  }),

  promise('setData and updateData show in every component of the entry', async (t) => {
    const { cache, query, show, showLoaded } = sharedQuery(t)
    const [first, second] = [await showLoaded(1, 1), await show(1)]
    first.setData(2)
    await t.flush()
    cache.updateData(query, (count) => (count as number) + 1)
    await t.flush()
    for (const { screen } of [first, second]) {
      expect(screen.states).toStrictEqual([1, 2, 3].map(success))
    }
  }),

  promise('clear takes the data off the screen, a kept previous one too', async (t) => {
    const { cache, loader, show, showLoaded } = sharedQuery(t)
    const moved = await showLoaded(1, 'secret', { keepPrevious: true })
    const stayed = await show(1, { keepPrevious: true })
    moved.input.set(2)
    await t.flush()
    cache.clear()
    await t.flush()
    expect([moved.screen.now, stayed.screen.now]).toStrictEqual([loading(), loading()])
    expect(loader.calls.map((call) => call.signal.aborted)).toEqual([true, false, false])
  }),

  promise('a component that was away during a clear never renders the old data', async (t) => {
    const { cache, showLoaded } = sharedQuery(t)
    const away = await showLoaded(1, 'secret', { keepPrevious: true })
    away.screen.stop()
    await t.flush()
    cache.clear()
    expect((await t.watch(away)).states).toStrictEqual([loading()])
  }),

  promise('after a clear with no reload it rests at not asked, until a call', async (t) => {
    const { cache, loader, showLoaded } = sharedQuery(t)
    const { refresh, screen } = await showLoaded(1, 'secret')
    cache.clear(undefined, { reload: false })
    await t.flush(1000)
    expect([screen.states, inputsOf(loader)]).toStrictEqual([[success('secret'), notAsked()], []])
    void refresh()
    await t.flush()
    expect([screen.now, inputsOf(loader)]).toStrictEqual([loading(), [1]])
  }),
]
