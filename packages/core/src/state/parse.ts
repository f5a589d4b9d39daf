import { inWords } from './to-error.js'
import { withoutUrlSecrets } from './url-secrets.js'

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

export function record(value: unknown): Record<string, unknown> {
  const valid = typeof value === 'object' && value !== null && !Array.isArray(value)
  return demand(value as Record<string, unknown>, valid, 'an object')
}

/** Parses one field of an object. */
export function field<T>(holder: unknown, key: string | number, path: Path, parse: Parser<T>): T {
  const fields = record(holder)
  path.push(key)
  const parsed = parse(fields[key], path)
  path.pop()
  return parsed
}
