import { pass, useFakeClock } from '@tidemark/conformance'
import { failure, loading, success } from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { take } from 'rxjs'
import { expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { fromPromise } from './index.js'

useFakeClock()

function cold(options?: { catch: (thrown: unknown) => unknown }) {
  const loader = manualLoader<void, string>()
  return { loader, state$: fromPromise((context) => loader(undefined, context), options) }
}

it('emits loading, progress and the result, completes, and does not abort', async () => {
  const { loader, state$ } = cold()
  const { heard } = observe(state$)
  loader.calls[0]!.progress({ loaded: 1 })
  await loader.resolve(0, 'one')
  loader.calls[0]!.progress({ loaded: 2 })
  expect(heard).toStrictEqual([loading(), loading({ loaded: 1 }), success('one'), 'complete'])
  expect(loader.calls[0]!.signal.aborted).toBe(false)
})

it('aborts for a subscriber who leaves early, and gives the next a fresh signal', () => {
  const { loader, state$ } = cold()
  expect(loader.calls).toEqual([])
  observe(state$).stop()
  observe(state$)
  expect(loader.calls.map((call) => call.signal.aborted)).toEqual([true, false])
})

it('does not abort for a subscriber who leaves on hearing the result', async () => {
  const { loader, state$ } = cold()
  observe(state$.pipe(take(2)))
  await loader.resolve(0, 'one')
  expect(loader.calls[0]!.signal.aborted).toBe(false)
})

it('does not call the function for a subscriber who leaves on hearing loading', () => {
  const { loader, state$ } = cold()
  observe(state$.pipe(take(1)))
  expect(loader.calls).toEqual([])
})

it('keeps its own abort from catch', async () => {
  const convert = vi.fn()
  const { loader, state$ } = cold({ catch: convert })
  observe(state$).stop()
  await loader.reject(0, loader.calls[0]!.signal.reason)
  expect(convert).not.toHaveBeenCalled()
})

it('makes a failure of a function that throws at once', async () => {
  const error = new Error('at once')
  const { heard } = observe(
    fromPromise(() => {
      throw error
    }),
  )
  await pass()
  expect(heard).toStrictEqual([loading(), failure(error), 'complete'])
})

it('shows each report of one progress object as it was then', () => {
  const { loader, state$ } = cold()
  const { heard } = observe(state$)
  const progress = { loaded: 0 }
  for (progress.loaded of [1, 2]) loader.calls[0]!.progress(progress)
  expect(heard).toStrictEqual([loading(), loading({ loaded: 1 }), loading({ loaded: 2 })])
})
