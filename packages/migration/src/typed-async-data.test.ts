import * as RD from '@tidemark/core'
import { failure, loading, notAsked, success } from '@tidemark/core'
import { makeRef, RemoteDataSchema, RemoteDataService, runEffect, toEffect } from '@tidemark/effect'
import { assertFailure } from '@tidemark/testing'
import { Cause, Effect, Schema, SubscriptionRef } from 'effect'
import { TestClock } from 'effect/testing'
import { expect, test } from 'vitest'

const half = { loaded: 50, total: 100 }

test('noData is notAsked, loading holds progress, and a failure can hold a cause', () => {
  expect(notAsked()).toEqual({ status: 'notAsked' })
  expect(loading(half)).toEqual({ status: 'loading', progress: half })
  expect(success(1)).toEqual({ status: 'success', data: 1 })
  assertFailure(failure(Cause.fail('down')), Cause.fail('down'))
})

test('refreshing(previous) is startLoading, and optimistic takes the value first', () => {
  expect(RD.startLoading(success(1))).toEqual(RD.refreshing(1))
  expect(RD.startLoading(failure('down'))).toEqual({ status: 'loading', error: 'down' })
  expect(RD.optimistic(2, success(1))).toEqual({
    status: 'optimistic',
    data: 2,
    previous: success(1),
  })
})

test('updateProgress is setProgress, between startLoading and stopLoading', () => {
  for (const state of [notAsked(), success(1), failure('down')]) {
    const running = RD.setProgress(RD.startLoading(state), half)
    expect(RD.progressRatio(running)).toBe(0.5)
    expect(RD.stopLoading(running)).toEqual(state)
  }
})

test('the handlers of match get the state, which tells refreshing and optimistic', () => {
  const flags = [success(1), RD.refreshing(1), RD.optimistic(1)].map((state) =>
    RD.match(state, { success: (data, got) => [data, RD.isRefreshing(got), RD.isOptimistic(got)] }),
  )
  expect(flags).toEqual([
    [1, false, false],
    [1, true, false],
    [1, false, true],
  ])
})

test('yield* state is yield* toEffect(state)', () => {
  const read = (state: RD.RemoteData<number, never>) =>
    Effect.gen(function* () {
      return yield* toEffect(state)
    }).pipe(
      Effect.catchTag('NoDataError', () => Effect.succeed('no data')),
      Effect.runSync,
    )
  expect([success(1), RD.refreshing(2), RD.optimistic(3)].map(read)).toEqual([1, 2, 3])
  expect([notAsked(), loading()].map(read)).toEqual(['no data', 'no data'])
})

test('lazyRef is makeRef: not asked, loading, then success under the test clock', () =>
  Effect.gen(function* () {
    const ref = yield* makeRef<number>()
    expect(yield* SubscriptionRef.get(ref)).toEqual(notAsked())
    yield* Effect.forkChild(runEffect(ref, Effect.delay(Effect.succeed(1), '1 second')))
    yield* TestClock.adjust(999)
    expect(yield* SubscriptionRef.get(ref)).toEqual(loading())
    yield* TestClock.adjust(1)
    expect(yield* SubscriptionRef.get(ref)).toEqual(success(1))
  }).pipe(Effect.provide(TestClock.layer()), Effect.runPromise))

test('the Schema class is RemoteDataSchema', () => {
  const schema = RemoteDataSchema({ data: Schema.NumberFromString, error: Schema.String })
  expect(Schema.encodeSync(schema)(success(1))).toEqual(RD.toWire(success('1')))
  expect(Schema.decodeSync(schema)(RD.toWire(success('1')))).toEqual(success(1))
})

test('a Tag is a RemoteDataService, with run and a layer', () => {
  class Count extends RemoteDataService<Count, number>()('Count') {}
  const program = Effect.andThen(Count.run(Effect.succeed(1)), Count.use(SubscriptionRef.get))
  expect(Effect.runSync(Effect.provide(program, Count.layer))).toEqual(success(1))
})
