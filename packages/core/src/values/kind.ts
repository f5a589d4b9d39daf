/** The kinds of object that are compared by what they hold. */
export type Kind = 'Array' | 'Object' | 'Date' | 'Map' | 'Set' | 'URLSearchParams' | 'toJSON'

/** A plain object. */
export type Fields = Record<string, unknown>

/** How deep an input may nest. It keeps a runaway value off the stack. */
export const MAX_DEPTH = 100

/** Whether this is an object of no class, from whichever realm. */
export function isPlain(value: object): value is Fields {
  const prototype: unknown = Object.getPrototypeOf(value)
  return !prototype || !Object.getPrototypeOf(prototype)
}

/** The name that the platform gives a value's type. Unlike `instanceof`, it holds across realms. */
export function tagOf(value: unknown): string {
  return {}.toString.call(value).slice(8, -1)
}

/** An object's kind, seen through a framework's proxy too. A primitive has none, nor has a `File`. */
export function kindOf(value: unknown): Kind | undefined {
  if (typeof value !== 'object' || !value) return undefined
  const tag = tagOf(value)
  if (/^(Array|Date|Map|Set|URLSearchParams)$/.test(tag)) return tag as Kind
  if (typeof (value as Partial<Date>).toJSON === 'function') return 'toJSON'
  return isPlain(value) ? 'Object' : undefined
}

/** The names of the fields that count, in one order whatever theirs was. */
export function namesOf(value: Fields): string[] {
  return Object.keys(value)
    .filter((name) => value[name] !== undefined)
    .sort()
}

/** What counts of an object that is not plain. */
export function partsOf(value: unknown, kind: Exclude<Kind, 'Object'>): unknown[] {
  if (kind === 'Date') return [(value as Date).getTime()]
  return kind === 'toJSON' ? [(value as Date).toJSON()] : [...(value as Iterable<unknown>)]
}
