import { kindOf, MAX_DEPTH, namesOf, partsOf, type Fields } from './kind.js'

/**
 * Whether two inputs hold the same, as queries compare theirs. Field order, `undefined` fields and the
 * order of a `Map` or a `Set` do not count. Dates, `URLSearchParams` and objects with `toJSON` go by
 * their contents, and anything else, such as a `File` or a function, by identity.
 *
 * @example
 * createResource(search, { input: filter, sameInput: sameValue })
 */
export function sameValue(a: unknown, b: unknown): boolean {
  return sameAt(0, a, b)
}

function sameAt(depth: number, a: unknown, b: unknown): boolean {
  if (a === b || Object.is(a, b)) return true
  const kind = kindOf(a)
  // A cycle ends here too, as a difference.
  if (!kind || kind !== kindOf(b) || depth >= MAX_DEPTH) return false
  const same = (ours: unknown, theirs: unknown): boolean => sameAt(depth + 1, ours, theirs)

  if (kind === 'Object') {
    const names = namesOf(a as Fields)
    const others = namesOf(b as Fields)
    return (
      names.length === others.length &&
      names.every(
        (name, at) => name === others[at] && same((a as Fields)[name], (b as Fields)[name]),
      )
    )
  }
  const parts = partsOf(a, kind)
  const others = partsOf(b, kind)
  if (parts.length !== others.length) return false
  if (kind !== 'Map' && kind !== 'Set') return parts.every((part, at) => same(part, others[at]))
  return parts.every((part) => {
    const at = others.findIndex((other) => same(part, other))
    if (at >= 0) others.splice(at, 1)
    return at >= 0
  })
}
