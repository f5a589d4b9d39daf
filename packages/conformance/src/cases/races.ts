import { failure, loading, notAsked, refreshing, success } from '@tidemark/core'
import { expect } from 'vitest'
import { ofResources, promise } from '../case.js'
import { inputsOf } from '../stage.js'

export const races = [
  promise('an older load that rejects after the newer succeeded never shows', async (t) => {
    const { input, loader, screen } = await t.loading()
    input.set(2)
    await t.flush()
    await t.resolve(loader, 1, 'two')
    await t.reject(loader, 0, new Error('one'))
    expect(screen.states).toStrictEqual([loading(), success('two')])
  }),

  promise('a replaced load is aborted, and neither its progress nor its value shows', async (t) => {
    const { input, loader, screen } = await t.loading()
    input.set(2)
    await t.flush()
    expect(loader.calls.map((call) => call.signal.aborted)).toEqual([true, false])
    loader.calls[0]!.progress({ loaded: 1 })
    await t.resolve(loader, 0, 'one')
    expect(screen.states).toStrictEqual([loading()])
  }),

  promise('an answer in the same tick as a change of input does not show', async (t) => {
    const { input, loader, screen } = await t.loading()
    void loader.resolve(0, 'one')
    input.set(2)
    await t.flush()
    expect(screen.states).toStrictEqual([loading()])
    expect(inputsOf(loader)).toEqual([1, 2])
  }),

  promise('data set during a load stays when that load resolves', async (t) => {
    const { setData, loader, screen } = await t.loading()
    setData('mine')
    await t.resolve(loader, 0, 'late')
    expect(screen.states).toStrictEqual([loading(), success('mine')])
    expect(loader.calls[0]!.signal.aborted).toBe(true)
  }),

  promise('a refresh during the first load runs again, and its answer shows', async (t) => {
    const { refresh, loader, screen } = await t.loading()
    const outcome = refresh()
    await t.flush()
    await t.resolve(loader, 0, 'first')
    await t.resolve(loader, 1, 'second')
    expect(screen.states).toStrictEqual([loading(), success('second')])
    expect(await outcome).toStrictEqual(success('second'))
  }),

  promise('a new input and then a refresh in one tick make one call, with it', async (t) => {
    const { input, refresh, loader } = await t.loaded('one')
    input.set(2)
    const outcome = refresh()
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 2])
    await t.resolve(loader, 1, 'two')
    expect(await outcome).toStrictEqual(success('two'))
  }),

  ofResources('a refresh and then a new input in one tick make one call, with it', async (t) => {
    const { input, refresh, loader } = await t.loaded('one')
    const outcome = refresh()
    input.set(2)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 2])
    expect(await outcome).toStrictEqual(notAsked())
  }),

  promise('of several inputs in one tick only the last is loaded', async (t) => {
    const { input, loader } = await t.loaded('one')
    for (const value of [2, 3, 4]) input.set(value)
    await t.flush()
    expect(inputsOf(loader)).toEqual([1, 4])
  }),

  promise('the state turns busy at once, and the loader is called in a microtask', async (t) => {
    const { refresh, read, loader } = await t.loaded('one')
    void refresh()
    expect(read()).toStrictEqual(refreshing('one'))
    expect(loader.calls).toHaveLength(1)
    await Promise.resolve()
    expect(loader.calls).toHaveLength(2)
  }),

  ofResources('a load replaced by one of the same input gives that one’s outcome', async (t) => {
    const { load, loader } = await t.loaded('one')
    const first = load(1)
    await t.flush()
    const second = load(1)
    await t.flush()
    const error = new Error('down')
    await t.reject(loader, 2, error)
    expect([await first, await second]).toStrictEqual([failure(error), failure(error)])
  }),

  ofResources('a load replaced by another input gives not asked', async (t) => {
    const { load, loader } = await t.loaded('one')
    const first = load(2)
    await t.flush()
    const second = load(3)
    await t.flush()
    await t.resolve(loader, 2, 'three')
    expect([await first, await second]).toStrictEqual([notAsked(), success('three')])
  }),

  promise('data set right after a change of input belongs to the new input', async (t) => {
    const { input, setData, loader, screen } = await t.loaded('one')
    input.set(2)
    setData('two')
    await t.flush()
    expect(screen.now).toStrictEqual(success('two'))
    expect(inputsOf(loader)).toEqual([1])
  }),
]
