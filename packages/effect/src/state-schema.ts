import { isRemoteData, type RemoteData } from '@tidemark/core'
import * as Effect from 'effect/Effect'
import * as Schema from 'effect/Schema'
import * as SchemaIssue from 'effect/SchemaIssue'
import * as SchemaParser from 'effect/SchemaParser'

/** The fields of a state that hold the user's values. */
interface Contents {
  readonly data?: unknown
  readonly error?: unknown
  readonly previous?: Contents
}

type AnyState = RemoteData<unknown, unknown>

/**
 * A schema from states to states. Core says what a state looks like; this adds only the decoding
 * and encoding of the data and errors in it.
 */
export function stateSchema(data: Schema.Constraint, error: Schema.Constraint): Schema.Top {
  return Schema.declareConstructor<AnyState>()(
    [data, error],
    (parts) => {
      const fields = { data: Schema.optionalKey(parts[0]), error: Schema.optionalKey(parts[1]) }
      const previous = Schema.optionalKey(Schema.Struct(fields))
      const parse = SchemaParser.decodeUnknownEffect(Schema.Struct({ ...fields, previous }))
      return (input, ast, options) =>
        isRemoteData(input)
          ? Effect.map(parse(contentsOf(input), options), (parsed) => refill(input, parsed))
          : Effect.fail(new SchemaIssue.InvalidType(ast, input, options))
    },
    { expected: 'RemoteData' },
  )
}

function contentsOf(state: Contents): Contents {
  return {
    ...('data' in state && { data: state.data }),
    ...('error' in state && { error: state.error }),
    ...(state.previous && { previous: contentsOf(state.previous) }),
  }
}

function refill(state: Contents, contents: Contents): AnyState {
  const previous = state.previous && contents.previous && refill(state.previous, contents.previous)
  return { ...state, ...contents, ...(previous && { previous }) } as AnyState
}
