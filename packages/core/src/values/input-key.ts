import { kindOf, MAX_DEPTH, namesOf, partsOf, tagOf, type Fields } from './kind.js'

/**
 * The text by which a cache knows an input: the same for inputs that hold the same, and for no others.
 * It reads every nested field, so an adapter can call it to depend on a whole reactive object. Throws a
 * `TypeError` that names the path of a part that cannot be compared by value.
 */
export function inputKey(input: unknown): string {
  return keyAt('input', input, [])
}

/** Snapshots store these keys, so their spelling never changes. `outer` holds the objects around. */
function keyAt(path: string, value: unknown, outer: readonly unknown[]): string {
  if (typeof value === 'string') return JSON.stringify(value)
  if (typeof value === 'bigint') return `${value}n`
  if (value == null || typeof value === 'number' || typeof value === 'boolean') return `${value}`

  const kind = kindOf(value)
  if (!kind) refuse(path, `is of type ${tagOf(value).replace('Object', 'class instance')}`)
  if (outer.includes(value)) refuse(path, 'is a cycle')
  if (outer.length >= MAX_DEPTH) refuse(path, `nests more than ${MAX_DEPTH} deep`)
  const around = [...outer, value]

  if (kind === 'Object') {
    const fields = namesOf(value as Fields).map(
      (name) =>
        `${JSON.stringify(name)}:${keyAt(`${path}.${name}`, (value as Fields)[name], around)}`,
    )
    return `{${fields.join()}}`
  }
  const parts = partsOf(value, kind).map((part, at) => keyAt(`${path}[${at}]`, part, around))
  if (kind === 'Map' || kind === 'Set') parts.sort()
  return kind === 'Array' ? `[${parts.join()}]` : `${kind}(${parts.join()})`
}

function refuse(path: string, why: string): never {
  throw new TypeError(`Expected an input that can be compared by value, but ${path} ${why}`)
}
