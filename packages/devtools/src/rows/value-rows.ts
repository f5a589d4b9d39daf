import { fieldsOf, isObject, type Field, type Fields } from '../values/fields.js'
import { clip, preview } from '../values/preview.js'
import type { TreeRow } from './tree-row.js'

/** A line of a value's tree. */
export interface ValueRow extends TreeRow {
  readonly name: string
  readonly text: string
  /** The `typeof` of its value, or `'note'` for words of our own. */
  readonly kind: string
  /** On the line that stands for the fields not yet shown: the id of their owner. */
  readonly moreOf?: string
}

/** How many fields each open row shows, by its id. */
export type Opened = ReadonlyMap<string, number>

/** How many more fields are shown at a time. */
export const PAGE = 50

/** The lines on show for these roots. Only what is open is read, whatever the size of the rest. */
export function valueRows(roots: readonly Field[], opened: Opened): ValueRow[] {
  const rows: ValueRow[] = []

  function add(field: Field, id: string, ancestors: readonly unknown[]): void {
    const row = { id, level: ancestors.length + 1, name: clip(field.name) }
    const shown = opened.get(id) ?? 0
    let value: unknown
    let fields: Fields
    try {
      value = field.read()
      fields = fieldsOf(value, shown)
    } catch (thrown) {
      rows.push({ ...row, kind: 'note', text: `threw ${preview(thrown)}` })
      return
    }
    if (isObject(value) && ancestors.includes(value)) {
      rows.push({ ...row, kind: 'note', text: 'circular' })
      return
    }

    const expanded = fields.count > 0 ? shown > 0 : undefined
    rows.push({ ...row, expanded, kind: typeof value, text: preview(value) })
    if (!expanded) return

    for (const child of fields.first) add(child, childId(id, child.name), [...ancestors, value])
    const rest = fields.count - fields.first.length
    if (rest > 0) {
      const text = `${rest.toLocaleString('en')} more`
      rows.push({ id: `${id}+`, level: row.level + 1, name: '', kind: 'note', text, moreOf: id })
    }
  }

  for (const root of roots) add(root, root.name, [])
  return rows
}

function childId(parent: string, name: string): string {
  return `${parent}/${JSON.stringify(name)}`
}
