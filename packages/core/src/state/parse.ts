import { failure, success } from './make.js'
import { inWords } from './to-error.js'
import type { Result } from './types.js'
import { withoutUrlSecrets } from './url-secrets.js'
import type { WireError } from './wire.js'

/** The keys that lead to the field being read. A throw leaves them as they are, naming that field. */
export type Path = (string | number)[]

/** Gives what an untrusted value stands for, or throws. */
export type Parser<T = unknown> = (value: unknown, path: Path) => T

export function asIs(value: unknown): unknown {
  return value
}

/** The value if it is `valid`; otherwise throws, saying what was expected and what came. */
export function demand<T>(value: T, valid: boolean, expected: string): T {
  if (valid) return value
  const shown = typeof value === 'string' ? `"${withoutUrlSecrets(value)}"` : inWords(value)
  throw new TypeError(`expected ${expected}, got ${shown.slice(0, 80)}`)
}

export function text(value: unknown): string {
  return demand(value as string, typeof value === 'string', 'a string')
}

export function record(value: unknown): Record<string, unknown> {
  const valid = typeof value === 'object' && value !== null && !Array.isArray(value)
  return demand(value as Record<string, unknown>, valid, 'an object')
}

/** Parses one field of an object. */
export function field<T>(holder: unknown, key: string | number, path: Path, read: Parser<T>): T {
  const fields = record(holder)
  path.push(key)
  const parsed = read(fields[key], path)
  path.pop()
  return parsed
}

/** Runs a parser of `what`. If it throws, the failure names the field that it had come to. */
export function parse<T>(what: string, read: (path: Path) => T): Result<T, WireError> {
  const path: Path = []
  try {
    return success(read(path))
  } catch (thrown) {
    const where = path.length ? ` at "${path.join('.')}"` : ''
    const error = new TypeError(`Bad ${what}${where}: ${inWords(thrown)}`)
    return failure(Object.assign(error, { path }))
  }
}
