import { failure, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect } from 'vitest'
import { promise } from '../case.js'
import { loadedList, refusal as error } from '../list-edits.js'

function refuse(): never {
  throw error
}

export const edits = [
  promise('of two edits, the one that fails is taken out alone', async (t) => {
    const { add, send, frames } = await loadedList(t)
    const [a, b] = [await add('A'), await add('B')]
    await t.reject(send, 0, error)
    await t.resolve(send, 1, 'saved')
    expect(frames()).toEqual([
      'success x',
      'optimistic xA',
      'optimistic xAB',
      'optimistic xB',
      'success xB',
    ])
    expect([await a.result, await b.result]).toStrictEqual([failure(error), success('saved')])
  }),

  ...[0, 1].map((first) =>
    promise(`two failed edits leave the data as it was (send ${first} fails first)`, async (t) => {
      const { add, send, screen } = await loadedList(t)
      await add('A', { parallel: true })
      await add('B', { parallel: true })
      await t.reject(send, first, error)
      expect(screen.now.data).toEqual(['x', first ? 'A' : 'B'])
      await t.reject(send, 1 - first, error)
      expect(screen.now).toStrictEqual(success(['x']))
    }),
  ),

  promise('quick toggles never bring an earlier value back', async (t) => {
    const { mutate, screen } = await t.loaded(false)
    const send = manualLoader<unknown, unknown>()
    for (const on of [true, false, true]) {
      void mutate({ update: () => on, send })
      await t.flush()
    }
    for (const call of [0, 1, 2]) await t.resolve(send, call)
    expect(screen.states.map(({ data }) => data)).toEqual([false, true, false, true, true])
    expect(screen.now).toStrictEqual(success(true))
  }),

  promise(
    'an edit shows over the confirmed state, which holds the edits saved before it',
    async (t) => {
      const { add, send, read } = await loadedList(t)
      await add('A')
      await add('B')
      expect(read()).toHaveProperty('previous', success(['x']))
      await t.reject(send, 0, error)
      await add('C')
      await t.resolve(send, 1)
      await add('D')
      expect(read()).toHaveProperty('previous', success(['x', 'B']))
    },
  ),

  promise('a send that throws at once fails its caller, through catch, and only it', async (t) => {
    const { add, screen } = await loadedList(t, { catch: (thrown) => ({ thrown }) })
    const { result } = await add('A', { send: refuse })
    expect(await result).toStrictEqual(failure({ thrown: error }))
    expect(screen.now).toStrictEqual(success(['x']))
    expect(screen.states.filter((state) => 'error' in state)).toEqual([])
  }),

  promise('an update that throws at once sends nothing', async (t) => {
    const { add, send, frames } = await loadedList(t)
    const { result } = await add('A', { update: refuse })
    expect(await result).toStrictEqual(failure(error))
    expect([send.calls, frames()]).toEqual([[], ['success x']])
  }),

  promise('commit replaces update once the reply is in', async (t) => {
    const { add, send, frames } = await loadedList(t)
    await add('?', { commit: (list, reply) => [...(list as string[]), reply] })
    await t.resolve(send, 0, 'A')
    expect(frames()).toEqual(['success x', 'optimistic x?', 'success xA'])
  }),

  promise('a commit that throws is skipped, and a refresh follows', async (t) => {
    const { add, send, frames } = await loadedList(t)
    await add('A', { commit: refuse })
    await t.resolve(send, 0)
    expect(frames()).toEqual(['success x', 'optimistic xA', 'refreshing x'])
  }),

  promise('an edit saved over a failure leaves it a failure, with the new data', async (t) => {
    const { add, send, refresh, loader, screen } = await loadedList(t)
    void refresh()
    await t.flush()
    await t.reject(loader, 1, error)
    await add('A')
    await t.resolve(send, 0)
    expect(screen.now).toStrictEqual({ ...failure(error), data: ['x', 'A'] })
  }),

  promise('unsettled edit number 1,001 fails with a RangeError', async (t) => {
    const { mutate, screen } = await t.loaded(0)
    const edit = {
      update: (count: unknown) => (count as number) + 1,
      send: manualLoader<unknown>(),
    }
    for (let made = 0; made < 1000; made++) void mutate(edit)
    expect((await mutate(edit)).error).toBeInstanceOf(RangeError)
    await t.flush()
    expect(screen.now.data).toBe(1000)
  }),
]
