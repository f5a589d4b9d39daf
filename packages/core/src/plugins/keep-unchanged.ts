import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import { isPlain, type Fields } from '../values/kind.js'

/** Parts that lie deeper are taken as they come, which keeps the walk off the end of the stack. */
const DEEPEST = 500

/**
 * Lets the parts of a new answer that equal the old data keep their identity, so that a poll that
 * brings nothing new renders nothing. It looks into plain objects, arrays and dates, and changes
 * neither the old data nor the answer.
 */
export function keepUnchanged(): ResourcePlugin {
  return toPlugin({ name: 'keepUnchanged', share })
}

function share(oldData: unknown, answer: unknown): unknown {
  /** The parts of the answer that lead to the one in hand. */
  const path: unknown[] = []
  let cyclic = false

  function merge(old: unknown, fresh: unknown): unknown {
    if (old === fresh || !isObject(old) || !isObject(fresh)) return fresh
    if (Object.getPrototypeOf(old) !== Object.getPrototypeOf(fresh)) return fresh
    if (fresh instanceof Date) return Object.is(+old, +fresh) ? old : fresh
    cyclic ||= path.includes(fresh)
    if (cyclic || path.length > DEEPEST || !(Array.isArray(fresh) || isPlain(fresh))) return fresh

    path.push(fresh)
    const merged = mergeFields(old, fresh)
    path.pop()
    return merged
  }

  function mergeFields(old: Fields, fresh: Fields): unknown {
    const names = namesIn(fresh)
    let unchanged = names.length === namesIn(old).length
    let copy: Fields | undefined
    for (const name of names) {
      const before = old[name]
      const given = fresh[name]
      const part = merge(before, given)
      unchanged &&= Object.is(part, before) && (before !== undefined || name in old)
      if (!Object.is(part, given)) (copy ??= shallowCopy(fresh))[name] = part
    }
    return unchanged ? old : (copy ?? fresh)
  }

  const merged = merge(oldData, answer)
  // A copy of one part of a cycle would no longer be the part that the others lead back to.
  return cyclic ? answer : merged
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null
}

/** An array goes by its indexes, which as strings would take several times as long. */
function namesIn(value: Fields): (string | number)[] {
  return Array.isArray(value) ? [...value.keys()] : Object.keys(value)
}

function shallowCopy(value: Fields): Fields {
  return Array.isArray(value) ? (value.slice() as unknown as Fields) : { ...value }
}
