import type { Case } from './case.js'
import { entrant } from './in-process.js'

const ours = (label: string) => entrant('ours', label, 'pages/core')
const theirs = (label: string) => entrant('peer', label, 'pages/query-core')

function pageCase(workload: string, title: string): Case {
  const [of, to] = [ours('Tidemark core')(workload), theirs('query-core')(workload)]
  const withId = ours('Tidemark core, with id')(`${workload}-with-id`)
  // By default it also compares each answer with the last, which we do only under `keepUnchanged`.
  const unshared = theirs('query-core, no sharing')(`${workload}-unshared`)
  return {
    name: `pages-${workload}`,
    title,
    unit: 'nanoseconds',
    contenders: [of, withId, to, unshared],
    targets: [of, withId].map((one) => ({ of: one, kind: 'times at most', limit: 1, to })),
  }
}

function unchanged(): Case {
  const work = ['unchanged', 10_000] as const
  const [of, to] = [ours('keepUnchanged')(...work), theirs('replaceEqualDeep')(...work)]
  return {
    name: 'unchanged',
    title: 'Keeping the unchanged rows of 10,000',
    unit: 'nanoseconds',
    contenders: [of, to],
    targets: [{ of, kind: 'times at most', limit: 1, to }],
  }
}

/** Long lists. */
export const pageCases: Case[] = [
  pageCase('load', 'Loading 100 pages of 100 rows'),
  pageCase('refresh', 'Refreshing 100 pages of 100 rows'),
  unchanged(),
]
