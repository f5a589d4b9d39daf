import type { AnyState } from './infer.js'
import { asIs, demand, field, parse, record, text, type Path } from './parse.js'
import { parseState } from './shape.js'
import type { RemoteData, Result } from './types.js'
import { codeFields, isCode, maxDepth, type WireError } from './wire.js'

function openBox(box: unknown, path: Path): unknown {
  const isBox = Object.keys(record(box)).every((key) => key === 'value')
  return field(demand(box, isBox, '{ value } or {}'), 'value', path, asIs)
}

function openErrorFields(fields: unknown, path: Path): Error {
  const error: Error & { code?: unknown; status?: unknown } = new Error(
    field(fields, 'message', path, text),
  )
  error.name = field(fields, 'name', path, text)
  for (const key of codeFields) {
    field(fields, key, path, (code) => {
      if (code !== undefined) error[key] = demand(code, isCode(code), 'a string or a number')
    })
  }
  // As on any error, the name is not enumerable.
  return Object.defineProperty(error, 'name', { enumerable: false })
}

function openList(list: unknown, path: Path): unknown[] {
  // Two or three keys lead to the outermost list, and two more to each one inside it.
  const fits = Array.isArray(list) && path.length < 2 * maxDepth + 2
  const boxes = demand(list as unknown[], fits, `an array, nested at most ${maxDepth} deep`)
  const byIndex = Object.assign({}, boxes)
  return Array.from(boxes, (_, index) => field(byIndex, index, path, openError))
}

function openError(box: unknown, path: Path): unknown {
  if ('error' in record(box)) return field(box, 'error', path, openErrorFields)
  if ('list' in record(box)) return field(box, 'list', path, openList)
  return openBox(box, path)
}

/** The parser of a state in the wire format. */
export function openWire(wire: unknown, path: Path): AnyState {
  field(wire, 'v', path, (version) => demand(version, version === 1, 'version 1'))
  return parseState(wire, path, openBox, openError)
}

/**
 * Opens what `toWire` packed. It never throws: a failure's error names the wrong field or the
 * unknown version. Data and errors are not checked, so they are `unknown` unless you say otherwise.
 *
 * @example
 * const initial = getOr(fromWire<User, Error>(JSON.parse(text)), notAsked())
 */
export function fromWire<A = unknown, E = unknown>(
  wire: unknown,
): Result<RemoteData<A, E>, WireError> {
  return parse('wire data', (path) => openWire(wire, path) as RemoteData<A, E>)
}
