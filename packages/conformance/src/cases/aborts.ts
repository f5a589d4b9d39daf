import { failure, loading, notAsked, success } from '@tidemark/core'
import { expect, onTestFinished, vi } from 'vitest'
import { ofResources, promise } from '../case.js'
import type { AnyLoader } from '../harness.js'

/** Never answers, and rejects on an abort as `fetch` does. */
const hangingFetch: AnyLoader = (_input, { signal }) =>
  new Promise((_resolve, reject) => signal.addEventListener('abort', () => reject(signal.reason)))

export const aborts = [
  ofResources('a cancelled load that then rejects with the abort is no failure', async (t) => {
    const { refresh, cancel, screen } = await t.loading({}, hangingFetch)
    const outcome = refresh()
    await t.flush()
    cancel()
    await t.flush()
    expect(screen.states).toStrictEqual([loading(), notAsked()])
    expect(await outcome).toStrictEqual(notAsked())
  }),

  ofResources('cancelling a refresh goes back to its data', async (t) => {
    const { refresh, cancel, loader, screen } = await t.loaded('one')
    void refresh()
    await t.flush()
    cancel()
    await t.resolve(loader, 1, 'late')
    expect(screen.now).toStrictEqual(success('one'))
  }),

  promise('a replaced load that ends leaves the newer one busy', async (t) => {
    const { input, screen } = await t.loading({}, hangingFetch)
    input.set(2)
    await t.flush()
    expect(screen.states).toStrictEqual([loading()])
  }),

  promise('the loader’s own AbortError is a failure', async (t) => {
    const { loader, screen } = await t.loading()
    const error = new DOMException('Gave up', 'AbortError')
    await t.reject(loader, 0, error)
    expect(screen.now).toStrictEqual(failure(error))
  }),

  promise('a loader that throws at once fails the load, not the caller', async (t) => {
    const error = new Error('at once')
    const { refresh, screen } = await t.loading({}, () => {
      throw error
    })
    expect(screen.now).toStrictEqual(failure(error))
    expect(await refresh()).toStrictEqual(failure(error))
  }),

  promise('an ended load is never aborted, so its response stays readable', async (t) => {
    const response = new Response('body')
    const { input, dispose, loader } = await t.loaded(response)
    const { signal } = loader.calls[0]!
    input.set(2)
    await t.flush()
    dispose()
    expect(signal.aborted).toBe(false)
    expect(await response.text()).toBe('body')
  }),

  promise('no AbortController is made for a loader that never reads its signal', async (t) => {
    const made = vi.fn()
    vi.stubGlobal(
      'AbortController',
      class extends AbortController {
        constructor() {
          super()
          made()
        }
      },
    )
    onTestFinished(() => void vi.unstubAllGlobals())
    const { input, loader } = await t.loading()
    input.set(2)
    await t.flush()
    await t.resolve(loader, 1, 'two')
    expect(made).not.toHaveBeenCalled()
    expect(loader.calls[0]!.signal.aborted).toBe(true)
    expect(made).toHaveBeenCalledOnce()
  }),

  ofResources('reset aborts and forgets, and a refresh reads the input again', async (t) => {
    const { load, reset, refresh, loader, screen } = await t.loaded('one')
    const outcome = load(7)
    await t.flush()
    reset()
    await t.flush()
    expect([screen.now, await outcome]).toStrictEqual([notAsked(), notAsked()])
    expect(loader.calls[1]!.signal.aborted).toBe(true)
    void refresh()
    await t.flush()
    expect(loader.calls[2]!.input).toBe(1)
  }),

  ofResources('dispose aborts, and later calls and inputs do nothing', async (t) => {
    const made = await t.loaded('one')
    const running = made.refresh()
    await t.flush()
    made.dispose()
    made.input.set(2)
    made.setData('never')
    const outcomes = [running, made.load(3), made.refresh(), made.settled()]
    await t.flush()
    expect(await Promise.all(outcomes)).toStrictEqual(outcomes.map(() => notAsked()))
    expect(made.loader.calls.map((call) => call.signal.aborted)).toEqual([false, true])
    expect(made.screen.now).toStrictEqual(success('one'))
  }),
]
