import * as RD from '@tidemark/core'
import { Cause, Effect, Exit, Fiber, Stream, SubscriptionRef } from 'effect'
import { TestClock } from 'effect/testing'
import { expect, test, vi } from 'vitest'
import { onTestClock, start } from '../test/run.js'
import { makeRef, runEffect } from './ref.js'

const after = <A>(ms: number, value: A) => Effect.delay(Effect.succeed(value), ms)

/** A new ref, and a way to read all that a subscriber has heard from it. */
const watchedRef = Effect.gen(function* () {
  const ref = yield* makeRef<string, string>()
  const states: unknown[] = []
  yield* start(
    Stream.runForEach(SubscriptionRef.changes(ref), (state) =>
      Effect.sync(() => states.push(state)),
    ),
  )
  return { ref, heard: Effect.as(TestClock.adjust(0), states) }
})

test(
  'a failed refresh keeps the data, and the run gives the error as a result',
  onTestClock(function* () {
    const { ref, heard } = yield* watchedRef
    expect(yield* runEffect(ref, Effect.succeed('a'))).toEqual(RD.success('a'))
    expect(yield* runEffect(ref, Effect.fail('down'))).toEqual(RD.failure('down'))
    expect(yield* heard).toEqual([
      RD.notAsked(),
      RD.loading(),
      RD.success('a'),
      RD.refreshing('a'),
      { status: 'failure', data: 'a', error: 'down' },
    ])
  }),
)

test.for([10, 20, 30])('the latest run wins over one that takes %i ms to its 20', (ms) =>
  onTestClock(function* () {
    const { ref, heard } = yield* watchedRef
    const finalizer = vi.fn()
    const first = yield* start(
      runEffect(
        ref,
        Effect.onInterrupt(after(ms, 'old'), () => Effect.sync(finalizer)),
      ),
    )
    const second = yield* start(runEffect(ref, after(20, 'new')))
    yield* TestClock.adjust(30)
    expect(yield* Fiber.join(first)).toEqual(RD.notAsked())
    expect(yield* Fiber.join(second)).toEqual(RD.success('new'))
    expect(finalizer).toHaveBeenCalledOnce()
    expect(yield* heard).toEqual([RD.notAsked(), RD.loading(), RD.success('new')])
  })(),
)

test(
  'a replaced run that cannot be interrupted neither delays the latest nor shows',
  onTestClock(function* () {
    const { ref, heard } = yield* watchedRef
    const first = yield* start(runEffect(ref, Effect.uninterruptible(after(50, 'old'))))
    yield* runEffect(ref, Effect.succeed('new'))
    yield* TestClock.adjust(50)
    expect(yield* Fiber.join(first)).toEqual(RD.notAsked())
    expect(yield* heard).toEqual([RD.notAsked(), RD.loading(), RD.success('new')])
  }),
)

test(
  'when the latest of two runs is interrupted, nothing stays busy',
  onTestClock(function* () {
    const { ref, heard } = yield* watchedRef
    yield* start(runEffect(ref, after(10, 'old')))
    yield* Fiber.interrupt(yield* start(runEffect(ref, Effect.never)))
    yield* TestClock.adjust(10)
    expect(yield* heard).toEqual([RD.notAsked(), RD.loading(), RD.notAsked()])
  }),
)

test.for<[RD.RemoteData<string, string>, unknown]>([
  [RD.notAsked(), RD.notAsked()],
  [RD.success('a'), RD.success('a')],
  [RD.failure('down'), RD.failure('down')],
  [RD.optimistic('b', RD.success('a')), RD.success('a')],
])('an interrupted or dead run over %o leaves %o', ([before, left]) =>
  onTestClock(function* () {
    const ref = yield* SubscriptionRef.make(before)
    const fiber = yield* start(runEffect(ref, Effect.never))
    yield* Fiber.interrupt(fiber)
    expect(Exit.hasInterrupts(yield* Fiber.await(fiber))).toBe(true)
    expect(yield* SubscriptionRef.get(ref)).toEqual(left)

    for (const ending of [Effect.die('bug'), Effect.interrupt]) {
      yield* SubscriptionRef.set(ref, before)
      expect(Exit.isFailure(yield* Effect.exit(runEffect(ref, ending)))).toBe(true)
      expect(yield* SubscriptionRef.get(ref)).toEqual(left)
    }
  })(),
)

test.each<[string, Effect.Effect<never, string>, string[]]>([
  ['alone', Effect.die('bug'), ['bug']],
  ['in a finalizer', Effect.ensuring(Effect.fail('down'), Effect.die('bug')), ['bug', 'down']],
  [
    'beside an error',
    Effect.failCause(Cause.combine(Cause.fail('down'), Cause.die('bug'))),
    ['bug', 'down'],
  ],
])('a defect %s stays a defect, and no error is lost', async (_, effect, defects) => {
  const run = Effect.flatMap(makeRef<never, string>(), (ref) => runEffect(ref, effect))
  const { reasons } = await Effect.runPromise(Effect.flip(Effect.sandbox(run)))
  expect(new Set(reasons.map((r) => Cause.isDieReason(r) && r.defect))).toEqual(new Set(defects))
})

test(
  'one description can run again and again, and refs do not disturb each other',
  onTestClock(function* () {
    const [a, b] = [yield* makeRef<number>(), yield* makeRef<number>()]
    const slow = yield* start(runEffect(a, after(10, 0)))
    let count = 0
    const run = runEffect(
      b,
      Effect.sync(() => ++count),
    )
    expect([yield* run, yield* run]).toEqual([RD.success(1), RD.success(2)])
    yield* TestClock.adjust(10)
    expect(yield* Fiber.join(slow)).toEqual(RD.success(0))
  }),
)

test('a synchronous effect runs synchronously', () => {
  const run = Effect.flatMap(makeRef<number>(), (ref) => runEffect(ref, Effect.succeed(1)))
  expect(Effect.runSync(run)).toEqual(RD.success(1))
})

test('a ref that was not yielded is named at once', () => {
  // @ts-expect-error: this is the effect that makes a ref
  expect(() => runEffect(makeRef(), Effect.void)).toThrow('`yield* makeRef()`, but got an effect')
})
