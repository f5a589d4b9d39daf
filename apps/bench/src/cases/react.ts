import type { Case } from './case.js'
import { entrant } from './in-process.js'

const tidemark = entrant('ours', 'Tidemark React', 'react/tidemark')
const reactQuery = entrant('peer', 'react-query', 'react/react-query')
const swr = entrant('peer', 'SWR', 'react/swr')

function reactCase(workload: string, title: string): Case {
  const [of, to] = [tidemark(workload, 1_000), reactQuery(workload, 1_000)]
  return {
    name: `react-${workload}`,
    title,
    unit: workload === 'renders' ? 'count' : 'nanoseconds',
    contenders: [of, to, swr(workload, 1_000)],
    targets: [{ of, kind: 'times at most', limit: 1, to }],
  }
}

/** The React adapter. */
export const reactCases: Case[] = [
  reactCase('one-entry', 'React: mounting 1,000 components on one entry'),
  reactCase('entries', 'React: mounting 1,000 components on 1,000 entries'),
  reactCase('load', 'React: mounting and loading 1,000 entries'),
  reactCase('renders', 'React: renders of a component that loads'),
]
