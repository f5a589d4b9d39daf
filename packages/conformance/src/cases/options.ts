import {
  failure,
  loading,
  notAsked,
  optimistic,
  refreshing,
  sameValue,
  success,
} from '@tidemark/core'
import { expect } from 'vitest'
import { ofResources, promise } from '../case.js'
import { inputsOf } from '../stage.js'

export const options = [
  promise('with no input, the loader runs once', async (t) => {
    const made = t.resource()
    const screen = await t.watch(made)
    await t.resolve(made.loader, 0, 'all')
    expect(screen.states).toStrictEqual([loading(), success('all')])
    expect(inputsOf(made.loader)).toEqual([undefined])
  }),

  promise('an input of undefined resets, and leaves nothing to refresh', async (t) => {
    const { input, refresh, loader, screen } = await t.loaded('one', { keepPrevious: true })
    input.set(undefined)
    expect(await refresh()).toStrictEqual(notAsked())
    await t.flush()
    expect(screen.states).toStrictEqual([success('one'), notAsked()])
    expect(inputsOf(loader)).toEqual([1])
  }),

  ofResources('the same input again loads nothing, but load always loads', async (t) => {
    const { input, load, loader } = await t.loaded('one')
    input.set(1)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1])
    void load(1)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 1])
  }),

  ofResources('sameInput decides what a new input is', async (t) => {
    const sameInput = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b)
    const fed = t.fed({ page: 1 }, { sameInput })
    await t.watch(fed)
    for (const page of [1, 2]) {
      fed.input.set({ page })
      await t.flush()
    }
    expect(inputsOf(fed.loader)).toEqual([{ page: 1 }, { page: 2 }])
  }),

  ofResources('with sameValue, an equal input is no new one', async (t) => {
    const fed = t.fed({ tags: new Set(['a']), page: 1 }, { sameInput: sameValue })
    const screen = await t.watch(fed)
    await t.resolve(fed.loader, 0, 'one')
    fed.input.set({ page: 1, tags: new Set(['a']) })
    await t.flush()
    expect([screen.now, fed.loader.calls.length]).toStrictEqual([success('one'), 1])
  }),

  ofResources('an input given to load stays current until the input next changes', async (t) => {
    const { input, load, refresh, loader } = await t.loaded('one')
    for (const step of [() => void load(7), () => void refresh(), () => input.set(2)]) {
      step()
      await t.flush()
    }
    expect(inputsOf(loader)).toEqual([1, 7, 7, 2])
  }),

  ofResources('a manual resource loads when asked, and a new input only clears it', async (t) => {
    const { input, refresh, loader, screen } = await t.loading({ manual: true })
    void refresh()
    await t.flush()
    await t.resolve(loader, 0, 'one')
    input.set(2)
    await t.flush()
    expect(screen.states).toStrictEqual([notAsked(), loading(), success('one'), notAsked()])
    void refresh()
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 2])
  }),

  ofResources('a manual resource keeps the previous data until the new answer', async (t) => {
    const made = await t.loading({ manual: true, keepPrevious: true })
    void made.refresh()
    await t.flush()
    await t.resolve(made.loader, 0, 'one')
    made.input.set(2)
    await t.flush()
    void made.refresh()
    await t.flush()
    await t.resolve(made.loader, 1, 'two')
    expect(made.screen.states.slice(2)).toStrictEqual([
      success('one'),
      { ...refreshing('one'), placeholder: true },
      success('two'),
    ])
  }),

  ofResources(
    'before any load, a manual refresh calls only a loader with no parameter',
    async (t) => {
      expect(await t.resource({ manual: true }, () => 1).refresh()).toStrictEqual(success(1))
      expect(await t.resource({ manual: true }, (id) => id).refresh()).toStrictEqual(notAsked())
    },
  ),

  ...[success('given'), failure('given')].map((initial) =>
    ofResources(
      `an initial ${initial.status} spares the first load, and no later one`,
      async (t) => {
        const { input, loader, screen } = await t.loading({ initial })
        input.set(2)
        await t.flush()
        expect(screen.states).toStrictEqual([initial, loading()])
        expect(inputsOf(loader)).toEqual([2])
      },
    ),
  ),

  ofResources('a busy initial state is rolled back and loaded', async (t) => {
    const { loader, screen } = await t.loading({ initial: optimistic('draft', success('saved')) })
    expect(screen.states).toStrictEqual([refreshing('saved')])
    expect(inputsOf(loader)).toEqual([1])
  }),

  ofResources('initial belongs to the input’s value at creation', async (t) => {
    const fed = t.fed(1, { initial: success('one') })
    fed.input.set(2)
    expect((await t.watch(fed)).states).toStrictEqual([loading()])
    expect(inputsOf(fed.loader)).toEqual([2])
  }),

  promise('catch makes the error', async (t) => {
    const { loader, screen } = await t.loading({ catch: (thrown) => ({ thrown }) })
    await t.reject(loader, 0, 'down')
    expect(screen.now).toStrictEqual(failure({ thrown: 'down' }))
  }),

  promise('updateData changes data of the current input, and no placeholder', async (t) => {
    const { input, updateData, screen } = await t.loaded(1, { keepPrevious: true })
    updateData((count) => (count as number) + 1)
    input.set(2)
    updateData(() => 99)
    await t.flush()
    expect(screen.now).toStrictEqual({ ...refreshing(2), placeholder: true })
  }),
]
