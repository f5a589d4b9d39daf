import { pass, useFakeClock } from '@tidemark/conformance'
import {
  debounceInput,
  failure,
  fromStream,
  loading,
  pollEvery,
  refreshing,
  retryOnError,
  success,
} from '@tidemark/core'
import { manualLoader } from '@tidemark/testing'
import { BehaviorSubject, EMPTY, of, share, Subject, take, tap } from 'rxjs'
import { expect, it, vi } from 'vitest'
import { observe } from '../test/observe.js'
import { switchLoad, type SwitchLoadOptions } from './index.js'

useFakeClock()
const error = new Error('down')

function start(options?: SwitchLoadOptions<string, Error, unknown>) {
  const inputs = new Subject<unknown>()
  const loader = manualLoader<unknown, string>()
  const push = async (input: unknown) => {
    inputs.next(input)
    await pass()
  }
  return { inputs, loader, push, ...observe(inputs.pipe(switchLoad(loader, options))) }
}

it('emits nothing before the first input, unless initial is given', () => {
  expect(start().heard).toEqual([])
  expect(start({ initial: success('given') }).heard).toStrictEqual([success('given')])
})

it('still loads the third input when the second fails', async () => {
  const { push, loader, heard } = start()
  await push(1)
  await loader.resolve(0, 'one')
  await push(2)
  await loader.reject(1, error)
  await push(3)
  await loader.resolve(2, 'three')
  expect(heard).toStrictEqual(
    [success('one'), failure(error), success('three')].flatMap((end) => [loading(), end]),
  )
})

it('loads for undefined and for a repeat, which keeps the data', async () => {
  const { push, loader, heard } = start()
  await push(undefined)
  await loader.resolve(0, 'first')
  await push(undefined)
  await loader.resolve(1, 'second')
  expect(heard).toStrictEqual([loading(), success('first'), refreshing('first'), success('second')])
})

it('lets the latest input win, and aborts the load when unsubscribed', async () => {
  const { push, inputs, loader, heard, stop } = start()
  await push(1)
  await push(2)
  await loader.resolve(0, 'one')
  stop()
  expect(heard).toStrictEqual([loading()])
  expect(loader.calls.map((call) => call.signal.aborted)).toEqual([true, true])
  expect(inputs.observed).toBe(false)
})

it('keeps one order for all when a subscriber pushes an input from its callback', async () => {
  const inputs = new Subject<number>()
  const state$ = inputs.pipe(
    switchLoad((id) => id),
    share(),
  )
  const pusher = state$.pipe(
    tap(({ data }) => {
      if (data !== 1) return
      inputs.next(2)
      inputs.complete()
    }),
  )
  const all = [observe(pusher), observe(state$)]
  inputs.next(1)
  await pass()
  for (const { heard } of all) {
    expect(heard).toStrictEqual([loading(), success(1), loading(), success(2), 'complete'])
  }
})

it('debounces a changed input and not the first, whatever the loader declares', async () => {
  const inputs = new BehaviorSubject('a')
  const loader = vi.fn(() => 'found')
  observe(inputs.pipe(switchLoad(loader, { use: [debounceInput(50)] })))
  await pass()
  inputs.next('ab')
  await pass(49)
  expect(loader).toHaveBeenCalledTimes(1)
  await pass(1)
  expect(loader).toHaveBeenCalledTimes(2)
})

it('polls while the source is open, and leaves no timer when it ends', async () => {
  const { push, inputs, loader, heard } = start({ use: [pollEvery(100)] })
  await push(1)
  await loader.resolve(0, 'one')
  await pass(100)
  await loader.resolve(1, 'again')
  inputs.complete()
  expect(heard.slice(2)).toStrictEqual([refreshing('one'), success('again'), 'complete'])
  expect(vi.getTimerCount()).toBe(0)
})

it('completes after the last load, without aborting it', async () => {
  const loader = manualLoader<number, string>()
  const { heard } = observe(of(1, 2).pipe(switchLoad(loader)))
  await pass()
  await loader.resolve(0, 'two')
  expect(heard).toStrictEqual([loading(), success('two'), 'complete'])
  expect(loader.calls.map(({ input, signal }) => [input, signal.aborted])).toEqual([[2, false]])
})

it('completes with a source that had no input', () => {
  expect(observe(EMPTY.pipe(switchLoad(() => 1))).heard).toEqual(['complete'])
})

it('completes after a loader that throws at once', async () => {
  const loader = () => {
    throw error
  }
  const { heard } = observe(of(1).pipe(switchLoad(loader)))
  await pass()
  expect(heard).toStrictEqual([loading(), failure(error), 'complete'])
})

it('waits for the end of an Observable, through its retries', async () => {
  const tries = [new Subject<string>(), new Subject<string>()]
  const [first, second] = tries
  const use = [retryOnError({ delay: 10 })]
  const { heard } = observe(of(1).pipe(switchLoad(() => tries.shift()!, { use })))
  await pass()
  first!.next('a')
  first!.error(error)
  await pass(10)
  second!.next('b')
  await pass()
  expect(heard.slice(1)).toStrictEqual([
    success('a'),
    { ...refreshing('a'), attempt: 2 },
    success('b'),
  ])
  second!.complete()
  await pass()
  expect(heard.slice(4)).toEqual(['complete'])
})

it('does not take the end of a replaced stream for that of the last', async () => {
  const inputs = new BehaviorSubject(1)
  const ticks = fromStream(async function* (id: number) {
    yield id
    await new Promise((end) => setTimeout(end, id * 10))
  })
  const { heard } = observe(inputs.pipe(take(2), switchLoad(ticks)))
  await pass()
  inputs.next(2)
  await pass(19)
  expect(heard.at(-1)).toStrictEqual(success(2))
  await pass(1)
  expect(heard.at(-1)).toBe('complete')
})

it('passes on an error of its source, and aborts the load', async () => {
  const { push, inputs, loader, heard } = start()
  await push(1)
  inputs.error(error)
  expect(heard).toStrictEqual([loading(), { thrown: error }])
  expect(loader.calls[0]!.signal.aborted).toBe(true)
})

it('loads anew for each subscriber, and not for one who leaves at once', async () => {
  const loader = vi.fn(() => 'one')
  const state$ = of(1).pipe(switchLoad(loader))
  for (const stream of [state$, state$, state$.pipe(take(1))]) observe(stream)
  await pass()
  expect(loader).toHaveBeenCalledTimes(2)
})

it('refuses a wrong loader or plugin where it is given', () => {
  expect(() => switchLoad(of(1) as never)).toThrow(/loader to be a function/)
  expect(() => switchLoad(() => 1, { use: [take(1) as never] })).toThrow(/plugin/)
})
