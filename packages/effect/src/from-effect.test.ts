import {
  createResource,
  createTask,
  loading,
  notAsked,
  retryOnError,
  timeoutAfter,
  TimeoutError,
} from '@tidemark/core'
import { assertFailure, assertSuccess, record } from '@tidemark/testing'
import { Cause, Data, Effect } from 'effect'
import { expect, test, vi } from 'vitest'
import { fromEffect } from './from-effect.js'

class NotFound extends Data.TaggedError('NotFound')<{ id: number }> {}

function outcomeOf(effect: Effect.Effect<unknown, unknown>) {
  return createResource(
    fromEffect(() => effect),
    { catch: (thrown) => ({ caught: thrown }) },
  ).settled()
}

/** A loader that never answers, and counts its fibers: each load has its own and a child. */
function endless() {
  const fibers = { running: 0 }
  const counted = Effect.acquireUseRelease(
    Effect.sync(() => fibers.running++),
    () => Effect.never,
    () => Effect.sync(() => fibers.running--),
  )
  const loader = fromEffect((_id: number) => Effect.andThen(Effect.forkChild(counted), counted))
  const until = (count: number) =>
    vi.waitUntil(() => fibers.running === count, { interval: 1, timeout: 30_000 })
  return { loader, until }
}

test('the value is the data, even one that looks like a state', async () => {
  const data = { status: 'failure', error: 'only data' }
  assertSuccess(await outcomeOf(Effect.succeed(data)), data)
})

test.each([new NotFound({ id: 1 }), 'down', undefined])(
  'the error %s skips catch',
  async (error) => {
    assertFailure(await outcomeOf(Effect.fail(error)), error)
  },
)

test('a defect goes through catch, also beside an error', async () => {
  assertFailure(await outcomeOf(Effect.die('bug')), { caught: 'bug' })
  const both = Effect.failCause(Cause.combine(Cause.fail('down'), Cause.die('bug')))
  assertFailure(await outcomeOf(both), { caught: 'bug' })
})

test('an error that interrupts its siblings is still that error', async () => {
  const all = Effect.all([Effect.never, Effect.fail('down')], { concurrency: 2 })
  assertFailure(await outcomeOf(all), 'down')
})

test('an effect that interrupts itself is a failure', async () => {
  expect((await outcomeOf(Effect.interrupt)).error).toEqual({ caught: expect.any(Error) })
})

test.each(['cancel', 'reset', 'dispose'] as const)(
  '%s runs the finalizers, leaves no fiber and shows no failure',
  async (end) => {
    const { loader, until } = endless()
    const resource = createResource(loader, { manual: true })
    const heard = record(resource)
    const outcome = resource.load(1)
    await until(2)
    resource[end]()
    await until(0)
    expect(await outcome).toEqual(notAsked())
    expect(heard.statuses).not.toContain('failure')
  },
)

test('a timeout interrupts the fiber', async () => {
  const { loader, until } = endless()
  const outcome = await createTask(loader, { use: [timeoutAfter(5)] }).run(1)
  expect(outcome.error).toBeInstanceOf(TimeoutError)
  await until(0)
})

test('a newer load interrupts the older one, and its answer shows', async () => {
  const finalizer = vi.fn()
  const slow = Effect.ensuring(Effect.never, Effect.sync(finalizer))
  const task = createTask(
    fromEffect((id: number) => (id === 1 ? slow : Effect.succeed(id))),
    { concurrency: 'latest' },
  )
  const first = task.run(1)
  assertSuccess(await task.run(2), 2)
  expect(await first).toEqual(notAsked())
  expect(finalizer).toHaveBeenCalledOnce()
})

test('a signal that has already aborted starts nothing', async () => {
  const work = vi.fn()
  const loader = fromEffect(() => Effect.sync(work))
  const context = { signal: AbortSignal.abort('stop'), progress() {} }
  await expect((async () => loader(undefined, context))()).rejects.toBe('stop')
  expect(work).not.toHaveBeenCalled()
})

test('the effect can report progress', async () => {
  const task = createTask(
    fromEffect((_, { progress }) => Effect.sync(() => progress({ loaded: 1 }))),
  )
  const heard = record(task)
  await task.run()
  expect(heard.states).toContainEqual(loading({ loaded: 1 }))
})

test('by default a defect is tried again, and a typed error is not', async () => {
  const tries = vi.fn().mockReturnValueOnce(Effect.die('bug')).mockReturnValue(Effect.fail('down'))
  const task = createTask(
    fromEffect(() => tries()),
    { use: [retryOnError({ delay: 0 })] },
  )
  assertFailure(await task.run(), 'down')
  expect(tries).toHaveBeenCalledTimes(2)
})

test('an effect in the place of the function, or a promise in that of the effect, is named', async () => {
  // @ts-expect-error: not a function
  expect(() => fromEffect(Effect.void)).toThrow(
    'a function that returns an effect, but got an effect',
  )
  // @ts-expect-error: not an effect
  const outcome = await createTask(fromEffect(async () => 1)).run()
  assertFailure(outcome, new TypeError('Expected an effect, but got a promise'))
})

test('a manual resource refreshes with no input only if the function takes none', async () => {
  const plain = createResource(
    fromEffect(() => Effect.succeed(1)),
    { manual: true },
  )
  assertSuccess(await plain.refresh(), 1)
  const byId = createResource(
    fromEffect((id: number) => Effect.succeed(id)),
    { manual: true },
  )
  expect(await byId.refresh()).toEqual(notAsked())
})
