import { sameValue } from '@tidemark/core'

/** Deeper than this is a cycle. */
const MAX_DEPTH = 100

/**
 * Whether a source that builds its value anew for each read still gives what it gave in `old`. `again`
 * is a second build of `fresh`. What they share, such as a `File`, goes by `sameValue`. An instance
 * that each has of its own can only go by its public fields, and with none it counts as changed.
 */
export function isSameBuild(old: unknown, fresh: unknown, again: unknown, depth = 0): boolean {
  if (sameValue(fresh, again)) return sameValue(old, fresh)
  if (!isObject(old) || !isObject(fresh) || !isObject(again) || depth > MAX_DEPTH) return false
  const names = Object.keys(fresh)
  return (
    names.length > 0 &&
    names.length === Object.keys(old).length &&
    names.every((name) => isSameBuild(old[name], fresh[name], again[name], depth + 1))
  )
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null
}
