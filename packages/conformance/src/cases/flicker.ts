import { failure, loading, refreshing, success } from '@tidemark/core'
import { expect } from 'vitest'
import { given, promise } from '../case.js'

const error = new Error('down')

export const flicker = [
  promise('the first render shows loading, never not asked', async (t) => {
    const { screen } = await t.loading()
    expect(screen.states).toStrictEqual([loading()])
  }),

  promise('a failed refresh keeps the data, and its error stays while it is retried', async (t) => {
    const { refresh, loader, screen } = await t.loaded('one')
    void refresh()
    await t.flush()
    await t.reject(loader, 1, error)
    void refresh()
    await t.flush()
    await t.resolve(loader, 2, 'again')
    expect(screen.states).toStrictEqual([
      success('one'),
      refreshing('one'),
      { ...failure(error), data: 'one' },
      { ...refreshing('one'), error },
      success('again'),
    ])
  }),

  promise('a new input inherits neither the error nor the data', async (t) => {
    const { input, refresh, loader, screen } = await t.loaded('one')
    void refresh()
    await t.flush()
    await t.reject(loader, 1, error)
    input.set(2)
    await t.flush()
    expect(screen.now).toStrictEqual(loading())
  }),

  promise('with keepPrevious, a page that fails shows the last as a placeholder', async (t) => {
    const { input, loader, screen } = await t.loaded('page 1', { keepPrevious: true })
    input.set(2)
    await t.flush()
    await t.reject(loader, 1, error)
    input.set(3)
    await t.flush()
    expect(screen.states.slice(1)).toStrictEqual([
      { ...refreshing('page 1'), placeholder: true },
      { ...failure(error), data: 'page 1', placeholder: true },
      { ...refreshing('page 1'), placeholder: true },
    ])
  }),

  ...[false, true].map((keepPrevious) =>
    promise(
      `no render pairs an input with other data (keepPrevious ${keepPrevious})`,
      async (t) => {
        const fed = t.fed(1, { keepPrevious }, async (id) => id)
        const pairs: unknown[][] = []
        await t.watch(fed, (state) => {
          const id = fed.input.get()
          if ('data' in state && !state.placeholder) pairs.push([id, state.data])
        })
        for (const id of [2, undefined, 3, 1]) {
          fed.input.set(id)
          await t.flush()
        }
        expect(pairs).toEqual([1, 2, 3, 1].map((id) => [id, id]))
      },
    ),
  ),

  promise('once the input has a value, no render shows not asked', async (t) => {
    const fed = t.fed(undefined)
    const frames: unknown[][] = []
    await t.watch(fed, (state) => frames.push([fed.input.get(), state.status]))
    fed.input.set(1)
    await t.flush()
    expect(frames).toEqual([
      [undefined, 'notAsked'],
      [1, 'loading'],
    ])
  }),

  promise('progress shows while loading, and leaves with the answer', async (t) => {
    const { loader, screen } = await t.loading()
    loader.calls[0]!.progress({ loaded: 1, total: 4 })
    await t.flush()
    await t.resolve(loader, 0, 'one')
    expect(screen.states).toStrictEqual([
      loading(),
      loading({ loaded: 1, total: 4 }),
      success('one'),
    ])
  }),

  promise('one progress object shows each time that it is reported', async (t) => {
    const { loader, screen } = await t.loading()
    const progress = { loaded: 0 }
    for (progress.loaded of [1, 2]) {
      loader.calls[0]!.progress(progress)
      await t.flush()
    }
    expect(screen.states).toStrictEqual([loading(), loading({ loaded: 1 }), loading({ loaded: 2 })])
  }),

  given('parts')('data, error and busy notify only when they themselves change', async (t) => {
    const { watchPart, refresh, loader } = await t.loaded('one')
    const heard: string[] = []
    const parts = ['data', 'error', 'busy'] as const
    const stops = parts.map((part) => watchPart!(part, () => void heard.push(part)))
    const news = async (): Promise<string[]> => {
      await t.flush()
      return heard.splice(0).sort()
    }
    await news()

    void refresh()
    expect(await news()).toEqual(['busy'])
    loader.calls[1]!.progress({ loaded: 1 })
    expect(await news()).toEqual([])
    await loader.reject(1, error)
    expect(await news()).toEqual(['busy', 'error'])
    void refresh()
    expect(await news()).toEqual(['busy'])
    await loader.resolve(2, 'two')
    expect(await news()).toEqual(['busy', 'data', 'error'])
    for (const stop of stops) stop()
  }),
]
