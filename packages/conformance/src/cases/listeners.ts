import { loading, refreshing, success } from '@tidemark/core'
import { expect } from 'vitest'
import { given, notForQueries, ofResources, promise } from '../case.js'
import { uncaughtDuring } from '../runtime.js'
import { inputsOf, type Screen, type Stage } from '../stage.js'

/** Three watchers of the data 0, which is set to 1. The middle one answers that by setting 2. */
async function callBackIn(t: Stage): Promise<Screen[]> {
  const made = await t.loaded(0)
  const caller = await t.watch(made, ({ data }) => data === 1 && made.setData(2))
  const screens = [made.screen, caller, await t.watch(made)]
  made.setData(1)
  await t.flush()
  return screens
}

export const listeners = [
  notForQueries(
    given('every state')('every state is heard once and in order, within one tick', async (t) => {
      const { setData, refresh, cancel, screen } = await t.loaded('one')
      setData('two')
      void refresh()
      cancel()
      expect(screen.states).toStrictEqual([
        success('one'),
        success('two'),
        refreshing('two'),
        success('two'),
      ])
    }),
  ),

  ofResources('a state that equals the last causes no render', async (t) => {
    const { setData, updateData, cancel, screen } = await t.loaded('one')
    setData('one')
    updateData((data) => data)
    cancel()
    await t.flush()
    expect(screen.states).toStrictEqual([success('one')])
  }),

  given('every state', 'many watchers')(
    'a watcher that calls back in leaves every watcher with the newest state',
    async (t) => {
      for (const screen of await callBackIn(t)) {
        const heard = screen.states.map(({ data }) => data as number)
        expect(heard).toEqual([...new Set(heard)].sort((a, b) => a - b))
        expect(screen.now).toStrictEqual(success(2))
      }
    },
  ),

  given(
    'every state',
    'many watchers',
    'states in turn',
  )('a watcher that calls back in makes no watcher miss a state', async (t) => {
    for (const { states } of await callBackIn(t)) {
      expect(states).toStrictEqual([0, 1, 2].map(success))
    }
  }),

  given('uncaught render errors', 'many watchers')(
    'a watcher that throws is reported as uncaught, and harms no other',
    async (t) => {
      const made = t.fed(1)
      const error = new Error('in a render')
      await t.watch(made, ({ data }) => {
        if (data === 'one') throw error
      })
      const other = await t.watch(made)
      // What is rethrown from a timer, the fake clock hands to whoever moved it.
      const fromTimers: unknown[] = []
      const uncaught = await uncaughtDuring(() =>
        t.resolve(made.loader, 0, 'one').catch((thrown) => void fromTimers.push(thrown)),
      )
      expect([...uncaught, ...fromTimers]).toEqual([error])
      made.setData('two')
      await t.flush()
      expect(other.states).toStrictEqual([loading(), success('one'), success('two')])
    },
  ),

  promise('what the loader reads is not tracked', async (t) => {
    const other = t.harness.input('a')
    const { screen } = await t.loading({}, () => other.get())
    other.set('b')
    await t.flush()
    expect(screen.now).toStrictEqual(success('a'))
  }),

  promise('a loader that sets the input is replaced by the load of that input', async (t) => {
    const fed = t.fed(1, {}, (id, context) => {
      if (id === 1) fed.input.set(2)
      return fed.loader(id, context)
    })
    const screen = await t.watch(fed)
    await t.resolve(fed.loader, 0, 'one')
    expect(inputsOf(fed.loader)).toEqual([1, 2])
    expect(screen.states).toStrictEqual([loading()])
  }),
]
