import * as RD from '@tidemark/core'
import { Context, Effect, Schema, type Cause, type Exit, type Layer } from 'effect'
import { expectTypeOf, test } from 'vitest'
import {
  fromEffect,
  fromExit,
  makeRef,
  RemoteDataSchema,
  RemoteDataService,
  runEffect,
  toEffect,
  type RemoteDataRef,
} from './index.js'

class Db extends Context.Service<Db, number>()('Db') {}

declare const state: RD.RemoteData<number, 'down'>
declare const result: RD.Result<number, 'down'>
declare const exit: Exit.Exit<number, 'down'>
declare const ref: RemoteDataRef<number, 'down' | 'slow'>
declare const find: (id: string) => Effect.Effect<number, 'down'>

test('toEffect adds NoDataError unless the state is a Result', () => {
  expectTypeOf(toEffect(state)).toEqualTypeOf<Effect.Effect<number, 'down' | RD.NoDataError>>()
  expectTypeOf(toEffect(result)).toEqualTypeOf<Effect.Effect<number, 'down'>>()
  expectTypeOf(toEffect(RD.success(1))).toEqualTypeOf<Effect.Effect<number>>()
  expectTypeOf(toEffect(RD.loading())).toEqualTypeOf<Effect.Effect<never, RD.NoDataError>>()
  const caught = Effect.catchTag(toEffect(state), 'NoDataError', () => Effect.succeed(0))
  expectTypeOf(caught).toEqualTypeOf<Effect.Effect<number, 'down'>>()
  // @ts-expect-error: a Result always has an answer
  Effect.catchTag(toEffect(result), 'NoDataError', () => Effect.succeed(0))
})

test('fromExit holds the cause', () => {
  expectTypeOf(fromExit(exit)).toEqualTypeOf<RD.Result<number, Cause.Cause<'down'>>>()
})

test("fromEffect joins the effect's errors with those of catch", () => {
  const resource = RD.createResource(fromEffect(find), { manual: true })
  expectTypeOf(resource.state).toEqualTypeOf<RD.RemoteData<number, 'down' | Error>>()
  const task = RD.createTask(fromEffect(find), { catch: () => 'bug' as const })
  expectTypeOf(task.state).toEqualTypeOf<RD.RemoteData<number, 'down' | 'bug'>>()
  const noInput = RD.createResource(fromEffect(() => Effect.succeed(1)))
  expectTypeOf(noInput.state).toEqualTypeOf<RD.RemoteData<number>>()
  // @ts-expect-error: the input is a string
  void resource.load(1)
  // @ts-expect-error: the effect needs a service
  fromEffect(() => Db)
})

test('runEffect takes its types from the ref, and passes on the services needed', () => {
  expectTypeOf(makeRef<number>()).toEqualTypeOf<Effect.Effect<RemoteDataRef<number, Error>>>()
  type Outcome = RD.Outcome<number, 'down' | 'slow'>
  expectTypeOf(runEffect(ref, find('a'))).toEqualTypeOf<Effect.Effect<Outcome>>()
  expectTypeOf(runEffect(ref, Db)).toEqualTypeOf<Effect.Effect<Outcome, never, Db>>()
  // @ts-expect-error: the ref cannot hold this error
  runEffect(ref, Effect.fail('other'))
  // @ts-expect-error: the ref cannot hold this data
  runEffect(ref, Effect.succeed('1'))
})

test('a service is needed until its layer is provided', () => {
  class Count extends RemoteDataService<Count, number, 'down'>()('Count') {}
  const run = Count.run(find('a'))
  expectTypeOf(run).toEqualTypeOf<Effect.Effect<RD.Outcome<number, 'down'>, never, Count>>()
  expectTypeOf(Count.layer).toEqualTypeOf<Layer.Layer<Count>>()
  expectTypeOf<Effect.Success<typeof Count>>().toEqualTypeOf<RemoteDataRef<number, 'down'>>()
  void Effect.runPromise(Effect.provide(run, Count.layer))
  // @ts-expect-error: the layer is missing
  void Effect.runPromise(run)
})

test('the schema is a state on one side and the wire format on the other', () => {
  const schema = RemoteDataSchema({ data: Schema.NumberFromString, error: Schema.Literal('down') })
  expectTypeOf<typeof schema.Type>().toEqualTypeOf<RD.RemoteData<number, 'down'>>()
  expectTypeOf(Schema.encodeSync(schema)(state)).toEqualTypeOf<RD.Wire<string, 'down'>>()
  // @ts-expect-error: the data is a number
  Schema.encodeSync(schema)(RD.success('1'))
})
