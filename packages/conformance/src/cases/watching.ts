import { failure, loading, notAsked, success } from '@tidemark/core'
import { expect } from 'vitest'
import { given, ofResources, promise } from '../case.js'
import { inputsOf } from '../stage.js'

export const watching = [
  given('lazy start')('nothing loads until the first watcher, who hears loading', async (t) => {
    const fed = t.fed(1)
    fed.input.set(2)
    await t.flush()
    expect(inputsOf(fed.loader)).toEqual([])
    expect((await t.watch(fed)).states).toStrictEqual([loading()])
    expect(inputsOf(fed.loader)).toEqual([2])
  }),

  given('many watchers')('watchers share a load, which the last to leave aborts', async (t) => {
    const made = await t.loading()
    const second = await t.watch(made)
    made.screen.stop()
    await t.flush()
    expect(made.loader.calls.map((call) => call.signal.aborted)).toEqual([false])
    second.stop()
    await t.flush()
    expect(made.loader.calls.map((call) => call.signal.aborted)).toEqual([true])
  }),

  promise('the data stays when the last watcher leaves, and the next loads nothing', async (t) => {
    const made = await t.loaded('one')
    made.screen.stop()
    await t.flush()
    expect((await t.watch(made)).states).toStrictEqual([success('one')])
    expect(inputsOf(made.loader)).toEqual([1])
  }),

  promise('a load cut short by the last watcher runs again for the next', async (t) => {
    const made = await t.loading()
    made.screen.stop()
    await t.flush()
    expect(made.loader.calls[0]!.signal.aborted).toBe(true)
    await t.resolve(made.loader, 0, 'late')
    expect((await t.watch(made)).now).toStrictEqual(loading())
    expect(inputsOf(made.loader)).toEqual([1, 1])
  }),

  promise('an input that changed while nobody watched loads for the next watcher', async (t) => {
    const made = await t.loaded('one')
    made.screen.stop()
    await t.flush()
    made.input.set(2)
    await t.flush()
    expect(inputsOf(made.loader)).toEqual([1])
    expect((await t.watch(made)).states).toStrictEqual([loading()])
    expect(inputsOf(made.loader)).toEqual([1, 2])
  }),

  promise('a load that a call asked for outlives the last watcher', async (t) => {
    const made = await t.loaded('one')
    const outcome = made.refresh()
    await t.flush()
    made.screen.stop()
    await t.flush()
    await t.resolve(made.loader, 1, 'again')
    expect(await outcome).toStrictEqual(success('again'))
    expect((await t.watch(made)).states).toStrictEqual([success('again')])
  }),

  given('source inputs')(
    'a refresh while nobody watches uses the input’s present value',
    async (t) => {
      const { input, refresh, loader, screen } = await t.loaded('one')
      screen.stop()
      await t.flush()
      input.set(2)
      void refresh()
      await t.flush()
      expect(inputsOf(loader)).toEqual([1, 2])
    },
  ),

  ...(['reset', 'dispose'] as const).map((control) =>
    ofResources(`a ${control} after a load was cut short leaves no stuck loading`, async (t) => {
      const made = await t.loading()
      made.screen.stop()
      await t.flush()
      made[control]()
      expect((await t.watch(made)).now).toStrictEqual(notAsked())
      expect(inputsOf(made.loader)).toEqual([1])
    }),
  ),

  ofResources('a reset in the tick of the first input leaves no stuck loading', async (t) => {
    const fed = t.fed(undefined)
    const screen = await t.watch(fed)
    fed.input.set(1)
    expect(fed.read()).toStrictEqual(loading())
    fed.reset()
    await t.flush()
    expect([screen.now, inputsOf(fed.loader)]).toStrictEqual([notAsked(), []])
  }),

  promise('settled watches until the answer', async (t) => {
    const { settled, loader } = t.fed(1)
    const outcome = settled()
    await t.flush()
    await t.resolve(loader, 0, 'one')
    expect(await outcome).toStrictEqual(success('one'))
  }),

  promise('settled gives a failure without its kept data', async (t) => {
    const { refresh, settled, loader } = await t.loaded('one')
    void refresh()
    const outcome = settled()
    await t.flush()
    const error = new Error('down')
    await t.reject(loader, 1, error)
    expect(await outcome).toStrictEqual(failure(error))
  }),

  promise('settled waits for an input that was set in the same tick', async (t) => {
    const { input, settled, loader } = await t.loaded('one')
    input.set(2)
    const outcome = settled()
    await t.flush()
    await t.resolve(loader, 1, 'two')
    expect(await outcome).toStrictEqual(success('two'))
  }),

  promise('settled gives not asked for no input, and when disposed meanwhile', async (t) => {
    expect(await t.fed(undefined).settled()).toStrictEqual(notAsked())
    const { settled, dispose } = await t.loading()
    const outcome = settled()
    dispose()
    expect(await outcome).toStrictEqual(notAsked())
  }),
]
