import type { AnyState, DataOf, ErrorOf } from './infer.js'
import { isError } from './to-error.js'
import { codeFields, isCode, maxDepth } from './wire.js'
import type { Box, ErrorBox, ErrorFields, Wire } from './wire.js'

function box(value: unknown): Box<unknown> {
  return value === undefined ? {} : { value }
}

function errorFields(error: Error & Partial<ErrorFields>): ErrorFields {
  // Plain JavaScript can give an error a name or a message of any type.
  const fields: Record<string, unknown> = {
    name: String(error.name as unknown),
    message: String(error.message as unknown),
  }
  for (const key of codeFields) if (isCode(error[key])) fields[key] = error[key]
  return fields as unknown as ErrorFields
}

/** `outer` holds the arrays that are being packed around this error. */
function packError(error: unknown, outer: unknown[]): ErrorBox<unknown> {
  if (isError(error)) return { error: errorFields(error) }
  if (Array.isArray(error) && outer.length < maxDepth && !outer.includes(error)) {
    const around = [...outer, error]
    const list = Array.from(error, (item) => packError(item, around))
    // An array is taken apart only if it holds something that would not survive whole.
    if (list.some((item) => !('value' in item))) return { list }
  }
  return box(error)
}

function pack(state: AnyState & { previous?: AnyState }): object {
  const { status, attempt, placeholder, previous, meta } = state
  const { loaded, total } = state.progress ?? {}
  return {
    status,
    ...('data' in state && { data: box(state.data) }),
    ...('error' in state && { error: packError(state.error, []) }),
    // JSON would turn a count that is not finite into `null`, so it stays behind.
    ...(Number.isFinite(loaded) && {
      progress: Number.isFinite(total) ? { loaded, total } : { loaded },
    }),
    ...(attempt && { attempt }),
    ...(placeholder && { placeholder }),
    ...(previous && { previous: pack(previous) }),
    ...(meta && { meta }),
  }
}

/**
 * Packs a state for `JSON.stringify` or `structuredClone`; `fromWire` opens it again. Data, `meta`
 * and errors that are not `Error`s pass untouched. An `Error` travels as its `name`, `message`,
 * `code` and `status` alone, since its stack, cause and other fields may hold a server's secrets.
 */
export function toWire<S extends AnyState>(state: S): Wire<DataOf<S>, ErrorOf<S>>
export function toWire(state: AnyState): object {
  return { v: 1, ...pack(state) }
}
