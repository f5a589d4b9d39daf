import { loading, notAsked, success } from '@tidemark/core'
import { Context, Effect, Layer, SubscriptionRef } from 'effect'
import { TestClock } from 'effect/testing'
import { expect, test } from 'vitest'
import { onTestClock, start } from '../test/run.js'
import { RemoteDataService } from './service.js'

class Name extends RemoteDataService<Name, string>()('Name') {}
class Age extends RemoteDataService<Age, number>()('Age') {}
class Source extends Context.Service<Source, string>()('Source') {}

test(
  'run fills the ref of its own service, and the latest run wins',
  onTestClock(function* () {
    yield* Effect.gen(function* () {
      yield* start(Name.run(Effect.delay(Effect.succeed('old'), 20)))
      yield* start(Name.run(Effect.delay(Effect.succeed('new'), 10)))
      expect(yield* SubscriptionRef.get(yield* Name)).toEqual(loading())
      yield* TestClock.adjust(20)
      expect(yield* SubscriptionRef.get(yield* Name)).toEqual(success('new'))
      expect(yield* SubscriptionRef.get(yield* Age)).toEqual(notAsked())
    }).pipe(Effect.provide(Layer.merge(Name.layer, Age.layer)))
  }),
)

test('the effect may need other services, and each program gets a new ref', () => {
  const program = Effect.all([Name.use(SubscriptionRef.get), Name.run(Source)]).pipe(
    Effect.provide(Name.layer),
    Effect.provideService(Source, 'Ada'),
  )
  expect(Effect.runSync(program)).toEqual([notAsked(), success('Ada')])
  expect(Effect.runSync(program)).toEqual([notAsked(), success('Ada')])
})
