import type { Subject } from './subjects.js'
import type { TreeRow } from './tree-row.js'

/** A line of the list: an entry or a trace, or the heading of a query that has several entries. */
export type SubjectRow = TreeRow &
  (
    | { readonly subject: Subject }
    | { readonly subject?: undefined; readonly name: string; readonly count: number }
  )

/** The queries by name, each with its entries unless it is collapsed, and then the traces. */
export function subjectRows(
  subjects: readonly Subject[],
  collapsed: ReadonlySet<string>,
): SubjectRow[] {
  const queries = new Map<string, Subject[]>()
  const traced: Subject[] = []
  for (const subject of subjects) {
    if (subject.trace) traced.push(subject)
    else if (queries.has(subject.name)) queries.get(subject.name)!.push(subject)
    else queries.set(subject.name, [subject])
  }

  const rows: SubjectRow[] = []
  const add = (subject: Subject, level: number): unknown =>
    rows.push({ id: subject.id, level, subject })

  for (const name of [...queries.keys()].sort()) {
    const entries = queries.get(name)!
    if (entries.length === 1) {
      add(entries[0]!, 1)
      continue
    }
    const id = `query:${name}`
    const expanded = !collapsed.has(id)
    rows.push({ id, level: 1, expanded, name, count: entries.length })
    if (expanded) for (const entry of entries) add(entry, 2)
  }
  for (const subject of traced.sort((a, b) => (a.name < b.name ? -1 : 1))) add(subject, 1)
  return rows
}
