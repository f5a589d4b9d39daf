import { fromStream, refreshing, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { expect } from 'vitest'
import { promise } from '../case.js'
import { refusal } from '../list-edits.js'
import type { Stage } from '../stage.js'

/** A watched stream that has answered with 1, and the way to push its next value. */
async function connected(t: Stage, live: boolean) {
  const next = manualLoader<unknown, unknown>()
  const feed = fromStream(async function* (input: unknown, context) {
    for (;;) yield await next(input, context)
  })
  const made = await t.loading({ live }, feed)
  const push = (value: number): Promise<void> => t.resolve(next, next.calls.length - 1, value)
  await push(1)
  return { ...made, push, isOpen: () => !next.calls[0]!.signal.aborted }
}

const addTen = (count: unknown): number => (count as number) + 10

export const feeds = [
  promise('setData and updateData leave a live feed connected', async (t) => {
    const { setData, updateData, push, isOpen, screen } = await connected(t, true)
    setData(5)
    updateData(addTen)
    await t.flush()
    expect([screen.now, isOpen()]).toStrictEqual([success(15), true])
    await push(2)
    expect(screen.now).toStrictEqual(success(2))
  }),

  promise('the last value pushed under an edit is the data once that has settled', async (t) => {
    const { mutate, push, isOpen, screen } = await connected(t, true)
    const send = manualLoader<unknown, unknown>()
    void mutate({ update: addTen, send })
    await push(2)
    await push(3)
    expect(screen.now).toMatchObject({ status: 'optimistic', data: 11 })
    await t.resolve(send, 0)
    expect([screen.now, isOpen()]).toStrictEqual([success(3), true])
  }),

  promise('a live feed goes on after a refused edit', async (t) => {
    const { mutate, push, screen } = await connected(t, true)
    await mutate({ update: addTen, send: () => Promise.reject(refusal) })
    await t.flush()
    expect(screen.now).toStrictEqual(success(1))
    await push(2)
    expect(screen.now).toStrictEqual(success(2))
  }),

  promise('setData ends a stream that is not live', async (t) => {
    const { setData, push, isOpen, screen } = await connected(t, false)
    setData(5)
    await push(2)
    expect([screen.now, isOpen()]).toStrictEqual([success(5), false])
  }),

  promise('a live feed closes with the last watcher, and opens for the next', async (t) => {
    const made = await connected(t, true)
    made.screen.stop()
    await t.flush()
    expect(made.isOpen()).toBe(false)
    const screen = await t.watch(made)
    expect(screen.now).toStrictEqual(refreshing(1))
    await made.push(2)
    expect(screen.now).toStrictEqual(success(2))
  }),
]
