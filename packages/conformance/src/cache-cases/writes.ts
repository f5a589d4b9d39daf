import { failure, loading, notAsked, refreshing, success, type EditEntries } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect } from 'vitest'
import { given, promise } from '../case.js'
import { refusal } from '../list-edits.js'
import { sharedQuery } from '../shared-query.js'
import { inputsOf, type Stage } from '../stage.js'

/** A detail and a list on screen, each holding the count 0, and a write that adds 1 to both. */
async function twoQueries(t: Stage) {
  const book = sharedQuery(t)
  const books = sharedQuery(t, { name: 'books', cache: book.cache })
  const [detail, list] = [await book.showLoaded(1, 0), await books.showLoaded('all', 0)]
  const send = manualLoader<unknown, unknown>()

  const editBoth = (edit: EditEntries, change: (count: number) => unknown): void => {
    for (const target of [book.query.at(1), books.query]) {
      edit(target, (count) => change(count as number))
    }
  }
  async function write() {
    const result = book.cache.mutate({
      update: (edit) => editBoth(edit, (count) => count + 1),
      send,
      commit: (edit, reply) => editBoth(edit, () => reply),
    })
    await t.flush()
    return { result }
  }
  return { book, books, detail, list, send, write }
}

export const writes = [
  promise('a write shows in every component at once, and then its reply does', async (t) => {
    const { detail, list, send, write } = await twoQueries(t)
    const { result } = await write()
    await t.resolve(send, 0, 5)
    for (const { screen } of [detail, list]) {
      const frames = screen.states.map(({ status, data }) => `${status} ${data as number}`)
      expect(frames).toEqual(['success 0', 'optimistic 1', 'success 5'])
    }
    expect(await result).toStrictEqual(success(5))
  }),

  given('reads across components')(
    'no render sees half of a write, as it shows, fails or commits',
    async (t) => {
      const { book, list, send, write } = await twoQueries(t)
      const pairs: unknown[][] = []
      await t.watch(book.open(book.query.at(1)), ({ data }) => pairs.push([data, list.read().data]))
      await write()
      await t.reject(send, 0, refusal)
      await write()
      await t.resolve(send, 1, 5)
      expect(pairs).toEqual([0, 1, 0, 1, 5].map((count) => [count, count]))
    },
  ),

  promise('a refused write is taken back everywhere, and nothing loads', async (t) => {
    const { book, books, detail, list, send, write } = await twoQueries(t)
    const { result } = await write()
    await t.reject(send, 0, refusal)
    expect([detail.screen.now, list.screen.now]).toStrictEqual([success(0), success(0)])
    expect([await result, book.loader.calls, books.loader.calls]).toEqual([
      failure(refusal),
      [],
      [],
    ])
  }),

  promise('a write whose reply was lost is taken back, and checked', async (t) => {
    const { book, detail, list, send, write } = await twoQueries(t)
    await write()
    await t.reject(send, 0, new TypeError('Failed to fetch'))
    expect([detail.screen.now, list.screen.now]).toStrictEqual([refreshing(0), refreshing(0)])
    await t.resolve(book.loader, 0, 1)
    expect(detail.screen.now).toStrictEqual(success(1))
  }),

  promise('a component that arrives under a write first renders the edit', async (t) => {
    const { book, write } = await twoQueries(t)
    await write()
    const { screen } = await book.show(1)
    expect(screen.states).toMatchObject([{ status: 'optimistic', data: 1 }])
  }),

  promise('an entry first opened under a write loads after it', async (t) => {
    const { books, list, send, write } = await twoQueries(t)
    await write()
    list.input.set('new')
    await t.flush(500)
    expect([list.screen.now, inputsOf(books.loader)]).toStrictEqual([loading(), []])
    await t.resolve(send, 0, 1)
    expect(inputsOf(books.loader)).toEqual(['new'])
  }),

  promise('one component’s edit shows in another, and outlives its maker', async (t) => {
    const { show, showLoaded } = sharedQuery(t)
    const [maker, other] = [await showLoaded(1, 'old'), await show(1)]
    const send = manualLoader<unknown, unknown>()
    void maker.mutate({ update: () => 'new', send })
    maker.dispose()
    await t.flush()
    expect(other.screen.now).toMatchObject({ status: 'optimistic', data: 'new' })
    await t.resolve(send, 0)
    expect([other.screen.now, inputsOf(send)]).toStrictEqual([success('new'), [1]])
  }),

  promise('an edit with no input fails, and sends nothing', async (t) => {
    const { mutate, screen } = await sharedQuery(t).show(undefined)
    const send = manualLoader<unknown, unknown>()
    expect((await mutate({ update: () => 'new', send })).error).toBeInstanceOf(Error)
    expect([screen.states, send.calls]).toStrictEqual([[notAsked()], []])
  }),
]
