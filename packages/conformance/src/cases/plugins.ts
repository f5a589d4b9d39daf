import {
  debounceInput,
  failure,
  fromStream,
  loading,
  pollEvery,
  refreshing,
  retryOnError,
  success,
  timeoutAfter,
  TimeoutError,
} from '@tidemark/core'
import { expect, vi } from 'vitest'
import { ofResources, promise } from '../case.js'
import { inputsOf } from '../stage.js'

const error = new Error('down')

export const plugins = [
  promise('a retry stays busy with its attempt, and only the last error shows', async (t) => {
    const { loader, screen } = await t.loading({ use: [retryOnError({ times: 1, delay: 100 })] })
    await t.reject(loader, 0, new Error('first'))
    await t.flush(100)
    await t.reject(loader, 1, error)
    expect(screen.states).toStrictEqual([loading(), { ...loading(), attempt: 2 }, failure(error)])
  }),

  promise('the last watcher to leave in a retry delay leaves no timer and no call', async (t) => {
    const { loader, screen } = await t.loading({ use: [retryOnError({ delay: 100 })] })
    await t.reject(loader, 0, error)
    screen.stop()
    await t.flush()
    expect(vi.getTimerCount()).toBe(0)
    await t.flush(1000)
    expect(loader.calls).toHaveLength(1)
  }),

  promise('a timeout aborts the load and fails it', async (t) => {
    const { loader, screen } = await t.loading({ use: [timeoutAfter(100)] })
    await t.flush(100)
    expect(screen.now.error).toBeInstanceOf(TimeoutError)
    expect(loader.calls[0]!.signal.aborted).toBe(true)
  }),

  promise('a huge poll time and an endless timeout do not fire early', async (t) => {
    const { loader, screen } = await t.loading({
      use: [pollEvery(2 ** 31), timeoutAfter(Infinity)],
    })
    await t.flush(60_000)
    await t.resolve(loader, 0, 'one')
    await t.flush(2 ** 31 - 1)
    expect(screen.states).toStrictEqual([loading(), success('one')])
    await t.flush(1)
    expect(loader.calls).toHaveLength(2)
  }),

  promise('a debounced input turns the state at once, and loads when it rests', async (t) => {
    const { input, loader, screen } = await t.loaded('one', { use: [debounceInput(100)] })
    for (const value of [2, 3]) {
      input.set(value)
      await t.flush(99)
      expect([screen.now, inputsOf(loader)]).toStrictEqual([loading(), [1]])
    }
    await t.flush(1)
    expect(inputsOf(loader)).toEqual([1, 3])
  }),

  promise('a polled failure keeps its error until an answer replaces it', async (t) => {
    const { loader, screen } = await t.loading({ use: [pollEvery(100)] })
    await t.reject(loader, 0, error)
    await t.flush(100)
    await t.resolve(loader, 1, 'up')
    expect(screen.states.slice(1)).toStrictEqual([
      failure(error),
      { ...loading(), error },
      success('up'),
    ])
  }),

  promise('polling stops with the last watcher, and resumes with the next', async (t) => {
    const made = await t.loaded('one', { use: [pollEvery(100)] })
    made.screen.stop()
    await t.flush()
    expect(vi.getTimerCount()).toBe(0)
    const screen = await t.watch(made)
    await t.flush(100)
    expect(screen.now).toStrictEqual(refreshing('one'))
  }),

  ofResources(
    'a stream loads despite initial, shows each value, and an error keeps it',
    async (t) => {
      const ticks = fromStream(async function* (_input: unknown) {
        for (const value of [1, 2]) yield await new Promise((tick) => setTimeout(tick, 10, value))
        await new Promise((tick) => setTimeout(tick, 10))
        throw error
      })
      const { screen } = await t.loading({ initial: success(0) }, ticks)
      for (let tick = 0; tick < 3; tick++) await t.flush(10)
      expect(screen.states).toStrictEqual([
        refreshing(0),
        success(1),
        success(2),
        { ...failure(error), data: 2 },
      ])
    },
  ),
]
