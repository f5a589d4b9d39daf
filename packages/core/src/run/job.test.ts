import { manualLoader, record } from '@tidemark/testing'
import { expect, test } from 'vitest'
import { pass, useFakeClock } from '../../test/clock.js'
import { createResource, createTask, retryOnError, type LoaderContext } from '../index.js'

useFakeClock()

test('a spread copy of the context has the signal', () => {
  let copy!: LoaderContext
  const task = createTask((_input: void, context) => new Promise(() => (copy = { ...context })))
  void task.run()
  expect(copy.signal.aborted).toBe(false)
  task.cancel()
  expect(copy.signal.aborted).toBe(true)
})

test('progress from a try that has failed is ignored', async () => {
  const loader = manualLoader<void, string>()
  const resource = createResource(loader, { use: [retryOnError({ delay: 10 })] })
  record(resource)
  await pass()
  await loader.reject(0, new Error('down'))
  await pass(10)
  loader.calls[0]!.progress({ loaded: 1 })
  expect(resource.state).toEqual({ status: 'loading', attempt: 2 })
})
