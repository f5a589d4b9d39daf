import { fromWire, toWire, type RemoteData, type Wire } from '@tidemark/core'
import * as Effect from 'effect/Effect'
import * as Schema from 'effect/Schema'
import * as SchemaGetter from 'effect/SchemaGetter'
import * as SchemaIssue from 'effect/SchemaIssue'
import { wrongKind } from './checks.js'
import { stateSchema } from './state-schema.js'

/**
 * A schema for states, whose encoded side is the wire format of `toWire` and `fromWire`. Data and
 * errors go through the schemas that you give, under an optimistic edit too.
 *
 * @example
 * const UserState = RemoteDataSchema({ data: User, error: Schema.ErrorInstance() })
 * Schema.decodeUnknownSync(UserState)(JSON.parse(text))
 */
export function RemoteDataSchema<
  A extends Schema.Constraint,
  E extends Schema.Constraint,
>(schemas: {
  readonly data: A
  readonly error: E
}): Schema.Codec<
  RemoteData<A['Type'], E['Type']>,
  Wire<A['Encoded'], E['Encoded']>,
  A['DecodingServices'] | E['DecodingServices'],
  A['EncodingServices'] | E['EncodingServices']
>
export function RemoteDataSchema(schemas: Record<'data' | 'error', Schema.Constraint>): Schema.Top {
  for (const key of ['data', 'error'] as const) {
    if (!Schema.isSchema(schemas?.[key])) throw wrongKind(`a schema as \`${key}\``, schemas?.[key])
  }
  return Schema.Unknown.pipe(
    Schema.decodeTo(stateSchema(schemas.data, schemas.error), {
      decode: SchemaGetter.transformEffect(open),
      encode: SchemaGetter.transform((state) => toWire(state as RemoteData<unknown, unknown>)),
    }),
  )
}

function open(wire: unknown): Effect.Effect<unknown, SchemaIssue.Issue> {
  const opened = fromWire(wire)
  if (opened.status === 'success') return Effect.succeed(opened.data)
  const { path, message } = opened.error
  return Effect.fail(new SchemaIssue.Pointer(path, new SchemaIssue.InvalidValue({ message })))
}
