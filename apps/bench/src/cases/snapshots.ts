import type { Case, Contender } from './case.js'
import { entrant } from './in-process.js'

const core = entrant('ours', 'Tidemark core', 'snapshots/core')
const queryCore = entrant('peer', 'query-core', 'snapshots/query-core')

function snapshotCase(workload: string, title: string, limit?: number): Case {
  const [of, to] = [core(workload, 1_000), queryCore(workload, 1_000)]
  return {
    name: `snapshot-${workload}`,
    title,
    unit: workload === 'bytes' ? 'bytes' : 'nanoseconds',
    contenders: [of, to],
    targets: limit ? [{ of, kind: 'times at most', limit, to }] : [],
  }
}

function saves(): Case {
  const of = core('saves', 1_000)
  return {
    name: 'snapshot-saves',
    title: 'Saves to storage for a burst of 1,000 changes',
    unit: 'count',
    contenders: [of],
    targets: [{ of, kind: 'at most', limit: 1 }],
  }
}

function renders(): Case {
  const after = (size: number): Contender =>
    entrant('ours', `${size.toLocaleString('en')} renders`, 'snapshots/server')('renders', size)
  const [to, of] = [after(200), after(2_000)]
  return {
    name: 'server-renders',
    title: 'Heap after server renders in Vue, in a process that then ends by itself',
    unit: 'bytes',
    // The third tells compiled code, which levels off, from a leak.
    contenders: [to, of, after(20_000)],
    // Less than 100 B for each further render.
    targets: [{ of, kind: 'at most over', limit: 180_000, to }],
  }
}

/** Snapshots, storage and servers. */
export const snapshotCases: Case[] = [
  snapshotCase('time', 'Saving and restoring 1,000 entries through JSON', 0.666),
  snapshotCase('viewed', 'Saving and restoring 1,000 entries, and viewing each'),
  snapshotCase('bytes', 'JSON of 1,000 small entries', 0.5),
  saves(),
  renders(),
]
