import {
  createResource,
  failure,
  loading,
  retryOnError,
  success,
  timeoutAfter,
} from '@tidemark/core'
import { expect, onTestFinished, test, vi } from 'vitest'
import { manualLoader } from './manual-loader.js'

test('calls are answered in any order', async () => {
  const loader = manualLoader<number, string>()
  const answers: unknown[] = []
  for (const id of [1, 2]) loader(id).then(keep, keep)
  function keep(answer: unknown) {
    answers.push(answer)
  }
  await loader.resolve(1, 'second')
  await loader.reject(0, 'first')
  expect(answers).toEqual(['second', 'first'])
  expect(loader.calls.map((call) => call.input)).toEqual([1, 2])
})

test('the signal is read only when the test asks for it', () => {
  const read = vi.fn(() => AbortSignal.abort())
  const loader = manualLoader()
  void loader(undefined, {
    get signal() {
      return read()
    },
    progress() {},
  })
  expect(read).not.toHaveBeenCalled()
  expect(loader.calls[0]?.signal.aborted).toBe(true)
})

test('answering a call that was never made says how many were', () => {
  const loader = manualLoader()
  expect(() => loader.resolve(0, 'x')).toThrow(/0 calls were made.*microtask/)
  void loader()
  expect(() => loader.reject(1, 'x')).toThrow('call 1 (counted from 0): 1 call was made')
  void loader()
  expect(() => loader.resolve(-1, 'x')).toThrow('2 calls were made')
})

test('an answer in the place of the index is refused', () => {
  // @ts-expect-error: the index is missing
  expect(() => manualLoader().resolve('Ada')).toThrow(
    'the index of a call, counted from 0, but got "Ada"',
  )
})

test('called waits for its own call, and not for one that was made', async () => {
  const loader = manualLoader<string, number>()
  const second = loader.called(1)
  void loader('a')
  expect((await loader.called(0)).input).toBe('a')
  void loader('b')
  expect((await second).input).toBe('b')
})

test('an awaited answer has shown, through plugins and under fake timers', async () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const loader = manualLoader<void, string>()
  const user = createResource(loader, { use: [retryOnError({ times: 0 }), timeoutAfter(1000)] })
  void user.refresh()
  const call = await loader.called(0)
  call.progress({ loaded: 1 })
  expect(user.state).toEqual(loading({ loaded: 1 }))
  await call.reject(new Error('down'))
  expect(user.state).toEqual(failure(new Error('down')))
})

test("it serves as an edit's send, whose signal never aborts", async () => {
  const send = manualLoader()
  const count = createResource(() => 0, { initial: success(0) })
  void count.mutate({ update: (n) => n + 1, send })
  const call = await send.called(0)
  await call.resolve('saved')
  expect(count.state).toEqual(success(1))
  expect(call.signal.aborted).toBe(false)
})
