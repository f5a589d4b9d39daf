import * as RD from '@tidemark/core'
import { assertFailure, assertSuccess } from '@tidemark/testing'
import { Result, Schema, SchemaIssue } from 'effect'
import { expect, test } from 'vitest'
import { RemoteDataSchema } from './schema.js'

const viaJson = (value: unknown): unknown => JSON.parse(JSON.stringify(value))

/** Every status with each field that it may hold, and all of those under an edit. */
function statesOf(data: unknown, error: unknown) {
  const running = { error, progress: { loaded: 1, total: 2 }, attempt: 2 }
  const confirmed = [
    RD.notAsked(),
    RD.loading(),
    { status: 'loading', ...running },
    RD.withMeta(RD.success(data), { page: 1 }),
    RD.failure(error),
    { status: 'failure', error, data, placeholder: true },
    RD.refreshing(data),
    { status: 'refreshing', data, placeholder: true, ...running },
  ] as RD.RemoteData<unknown, unknown>[]
  return [...confirmed, RD.optimistic(data), ...confirmed.map((s) => RD.optimistic(data, s))]
}

test.each<
  [string, Schema.Codec<unknown, unknown>, unknown, Schema.Codec<unknown, unknown>, unknown]
>([
  ['plain values', Schema.Number, 0, Schema.String, ''],
  ['undefined', Schema.Undefined, undefined, Schema.Undefined, undefined],
  ['errors', Schema.Null, null, Schema.ErrorInstance(), new Error('down')],
  ['lists of errors', Schema.Null, null, Schema.Array(Schema.ErrorInstance()), [new Error('down')]],
])('with %s, the schema and core open what the other packed', (_, data, a, error, e) => {
  const schema = RemoteDataSchema({ data, error })
  for (const state of statesOf(a, e)) {
    const encoded = Schema.encodeSync(schema)(state)
    expect(encoded).toStrictEqual(RD.toWire(state))
    assertSuccess(RD.fromWire(viaJson(encoded)), state)
    expect(Schema.decodeUnknownSync(schema)(viaJson(RD.toWire(state)))).toStrictEqual(state)
  }
})

test('data and errors are transformed, under an edit too', () => {
  const schema = RemoteDataSchema({ data: Schema.BigIntFromString, error: Schema.NumberFromString })
  const wires = statesOf('1', '404').map((state) => RD.toWire(state))
  const states = statesOf(1n, 404)
  expect(Schema.encodeUnknownSync(Schema.Array(schema))(states)).toStrictEqual(wires)
  expect(Schema.decodeUnknownSync(Schema.Array(schema))(wires)).toStrictEqual(states)
})

test('a tagged error comes back as its class, with its fields', () => {
  class NotFound extends Schema.TaggedError<NotFound>()('NotFound', { id: Schema.Number }) {}
  const schema = RemoteDataSchema({ data: Schema.String, error: NotFound })
  const text = Schema.fromJsonString(Schema.toCodecJson(schema))
  const state = Schema.decodeSync(text)(
    Schema.encodeSync(text)(RD.failure(new NotFound({ id: 7 }))),
  )
  assertFailure(state, new NotFound({ id: 7 }))
})

const User = RemoteDataSchema({ data: Schema.Struct({ id: Schema.Number }), error: Schema.String })
const wire = RD.toWire(RD.loading())

function wrongPaths(input: unknown) {
  const Page = Schema.Struct({ user: User })
  const result = Schema.decodeUnknownResult(Page)({ user: input }, { errors: 'all' })
  const { issue } = Result.getOrThrow(Result.flip(result))
  return SchemaIssue.makeFormatterStandardSchemaV1()(issue).issues.map(({ path }) => path)
}

test.each<[unknown, PropertyKey[]]>([
  [null, []],
  [RD.loading(), ['v']],
  [{ ...wire, v: 2 }, ['v']],
  [{ ...wire, status: 'done' }, ['status']],
  [{ ...wire, status: 'success' }, ['data']],
  [{ ...wire, progress: { loaded: '1' } }, ['progress', 'loaded']],
  [RD.toWire(RD.success({ id: '1' })), ['data', 'id']],
  [RD.toWire(RD.failure(404)), ['error']],
  [RD.toWire(RD.optimistic({ id: 1 }, RD.success({}))), ['previous', 'data', 'id']],
])('%j fails at %j', (input, path) => {
  expect(wrongPaths(input)).toEqual([['user', ...path]])
})

test('wrong data and a wrong error are both reported', () => {
  const both = RD.toWire(RD.settle(RD.success(1), RD.failure(1)))
  expect(wrongPaths(both)).toEqual([
    ['user', 'data'],
    ['user', 'error'],
  ])
})

test('refusing excess properties does not refuse the fields of a state', () => {
  const decode = Schema.decodeUnknownSync(User, { onExcessProperty: 'error' })
  for (const state of statesOf({ id: 1 }, 'down')) expect(decode(RD.toWire(state))).toEqual(state)
})

test('only a state with fitting data passes as the type', () => {
  const values = [RD.success({ id: 1 }), RD.success({ id: '1' }), { status: 'success' }, null]
  expect(values.map((value) => Schema.is(User)(value))).toEqual([true, false, false, false])
  expect(() => Schema.encodeUnknownSync(User)({ id: 1 })).toThrow('Expected RemoteData')
})

test('a missing schema is named at once', () => {
  // @ts-expect-error: the error's schema is missing
  expect(() => RemoteDataSchema({ data: Schema.String })).toThrow(
    'a schema as `error`, but got undefined',
  )
})
