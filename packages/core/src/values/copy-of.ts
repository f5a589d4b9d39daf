import { kindOf, type Fields } from './kind.js'

/** A deep copy of an input that `inputKey` has accepted. An object with `toJSON` stays itself. */
export function copyOf(value: unknown): unknown {
  const items = (): unknown[] => Array.from(value as Iterable<unknown>, copyOf)
  switch (kindOf(value)) {
    case 'Array':
      return items()
    case 'Object':
      // Unlike an assignment, `fromEntries` keeps `__proto__` as a key.
      return Object.fromEntries(
        Object.entries(value as Fields).map(([name, part]) => [name, copyOf(part)]),
      )
    case 'Date':
      return new Date((value as Date).getTime())
    case 'Map':
      return new Map(items() as [unknown, unknown][])
    case 'Set':
      return new Set(items())
    case 'URLSearchParams':
      return new URLSearchParams(items() as [string, string][])
    default:
      return value
  }
}
