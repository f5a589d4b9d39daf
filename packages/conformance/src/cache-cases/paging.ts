import {
  createCache,
  definePagedQuery,
  failure,
  loading,
  notAsked,
  success,
  type PageRequest,
} from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect, onTestFinished } from 'vitest'
import { promise } from '../case.js'
import type { Stage } from '../stage.js'

interface Page {
  readonly items: string[]
  readonly next?: number | undefined
}

const error = new Error('down')

/** A list on screen that holds the page `a`, whose `next` is 1. */
async function firstPage(t: Stage) {
  const loader = manualLoader<PageRequest<unknown, number>, Page>()
  const feed = definePagedQuery('feed', loader, { id: (item) => item })
  const input = t.harness.input('news')
  const list = t.harness.pagedQuery!(feed as never, { cache: createCache(), input: input.source })
  onTestFinished(() => list.controls.dispose())

  /** Answers the newest call with a page of these letters. */
  async function answer(letters: string, next?: number): Promise<void> {
    await t.flush()
    await loader.resolve(loader.calls.length - 1, { items: letters.split(''), next })
    await t.flush()
  }
  const screen = await t.watch(list)
  await answer('a', 1)
  return {
    ...list.controls,
    input,
    loader,
    screen,
    answer,
    more: await t.watch({ ...list, watch: list.watchMore }),
    cursors: () => loader.calls.map((call) => call.input.cursor),
    /** The list's renders since its first page, each as in `'success ab'`. A repeat counts once. */
    frames: () =>
      screen.states
        .slice(1)
        .filter((state, at, states) => state !== states[at - 1])
        .map(({ status, data }) => `${status} ${(data as Page | undefined)?.items.join('') ?? ''}`),
  }
}

export const paging = [
  promise('calls of loadMore share one page, which joins one flat list', async (t) => {
    const { loadMore, answer, more, cursors, frames } = await firstPage(t)
    const outcomes = Promise.all([loadMore(), loadMore()])
    await answer('ab', 2)
    const list = success({ items: ['a', 'b'], next: 2, hasMore: true })
    expect([await outcomes, cursors()]).toStrictEqual([
      [list, list],
      [undefined, 1],
    ])
    expect(frames()).toEqual(['success a', 'success ab'])
    expect(more.states).toStrictEqual([notAsked(), loading(), notAsked()])
  }),

  promise('at the end of the list, loadMore makes no request', async (t) => {
    const { loadMore, answer, screen, cursors } = await firstPage(t)
    void loadMore()
    await answer('b')
    expect((await loadMore()).data).toBe(screen.now.data)
    expect([screen.now.data, cursors()]).toMatchObject([{ hasMore: false }, [undefined, 1]])
  }),

  promise('a failed page shows in more alone, and is the next to be tried', async (t) => {
    const { loadMore, loader, answer, more, cursors, frames } = await firstPage(t)
    void loadMore()
    await t.flush()
    await loader.reject(1, error)
    await t.flush()
    expect([more.now, frames()]).toStrictEqual([failure(error), ['success a']])
    void loadMore()
    await answer('b')
    expect([more.now, cursors()]).toStrictEqual([notAsked(), [undefined, 1, 1]])
  }),

  promise(
    'a refresh loads every page from its new cursor, and shows them in one step',
    async (t) => {
      const { loadMore, refresh, answer, cursors, frames } = await firstPage(t)
      void loadMore()
      await answer('b', 2)
      void refresh()
      await answer('x', 7)
      await answer('y', 8)
      expect(frames()).toEqual(['success a', 'success ab', 'refreshing ab', 'success xy'])
      expect(cursors()).toEqual([undefined, 1, undefined, 7])
    },
  ),

  promise('a refresh during loadMore goes first, and the page follows', async (t) => {
    const { loadMore, refresh, answer, cursors } = await firstPage(t)
    const outcome = loadMore()
    await t.flush()
    void refresh()
    await answer('x', 7)
    await answer('y')
    expect((await outcome).data).toMatchObject({ items: ['x', 'y'] })
    expect(cursors()).toEqual([undefined, 1, undefined, 7])
  }),

  promise('an edit made while a page loads is neither lost nor doubled', async (t) => {
    const { loadMore, mutate, answer, frames } = await firstPage(t)
    const send = manualLoader<unknown, unknown>()
    void loadMore()
    await t.flush()
    const update = (list: unknown): Page => ({
      ...(list as Page),
      items: ['E', ...(list as Page).items],
    })
    void mutate({ update, send })
    await t.flush()
    await t.resolve(send, 0)
    await answer('b')
    expect(frames()).toEqual(['success a', 'optimistic Ea', 'success Ea', 'success Eab'])
  }),

  promise('more belongs to the present input’s list, whose pages are kept', async (t) => {
    const { loadMore, input, loader, answer, more, frames } = await firstPage(t)
    void loadMore()
    await answer('b', 2)
    void loadMore()
    await t.flush()
    await loader.reject(2, error)
    input.set('sport')
    await answer('s', 1)
    expect(more.now).toStrictEqual(notAsked())
    input.set('news')
    await t.flush()
    expect(frames().slice(-2)).toEqual(['success s', 'success ab'])
  }),

  promise('loadMore right after a change of input is for the new list', async (t) => {
    const { loadMore, input, loader, answer, frames } = await firstPage(t)
    input.set('sport')
    void loadMore()
    await answer('s', 5)
    await answer('t')
    expect(loader.calls.at(-1)!.input).toEqual({ input: 'sport', cursor: 5 })
    expect(frames().at(-1)).toBe('success st')
  }),
]
