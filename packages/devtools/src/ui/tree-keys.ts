import type { TreeRow } from '../rows/tree-row.js'

/**
 * What a key does in a tree whose chosen row is `at`, or -1: move to the row of an index, toggle the
 * chosen one, or nothing.
 */
export function stepFor(
  key: string,
  rows: readonly TreeRow[],
  at: number,
  page: number,
): number | 'toggle' | undefined {
  if (rows.length === 0) return undefined
  const row = rows[at]
  const within = (index: number): number => Math.max(0, Math.min(rows.length - 1, index))

  switch (key) {
    case 'ArrowDown':
      return within(at + 1)
    case 'ArrowUp':
      return within(at - 1)
    case 'PageDown':
      return within(at + page)
    case 'PageUp':
      return within(at - page)
    case 'Home':
      return 0
    case 'End':
      return rows.length - 1
    case 'Enter':
    case ' ':
      return row ? 'toggle' : 0
    case 'ArrowRight':
      return row?.expanded === false ? 'toggle' : within(row?.expanded ? at + 1 : at)
    case 'ArrowLeft':
      return row?.expanded ? 'toggle' : within(parentOf(rows, at))
    default:
      return undefined
  }
}

/** A row at the top is its own parent. */
function parentOf(rows: readonly TreeRow[], at: number): number {
  for (let index = at - 1; index >= 0; index--) {
    if (rows[index]!.level < rows[at]!.level) return index
  }
  return at
}
