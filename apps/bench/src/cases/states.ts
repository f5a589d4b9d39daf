import type { Case } from './case.js'
import { entrant } from './in-process.js'

const tidemark = entrant('ours', 'Tidemark', 'states')
const neverthrow = entrant('peer', 'neverthrow', 'neverthrow')
const others = [
  entrant('peer', 'fp-ts Either', 'fp-ts'),
  entrant('peer', 'remote-data-ts', 'remote-data-ts'),
]
const dataway = entrant('peer', 'dataway', 'dataway')
const floor = entrant('floor', 'plain code', 'states-floor')

function stateCase(name: string, title: string, workload: string, size = 1): Case {
  const [of, to] = [tidemark(workload, size), neverthrow(workload, size)]
  const rest = [...others, ...(size <= 3 ? [dataway] : []), floor]
  return {
    name,
    title,
    unit: 'nanoseconds',
    contenders: [of, to, ...rest.map((enter) => enter(workload, size))],
    targets: [{ of, kind: 'times at most', limit: 1.5, to }],
  }
}

/** The functions on states. */
export const stateCases: Case[] = [
  stateCase('chain', 'A chain of map and flatMap', 'chain'),
  stateCase('combine-3', 'Combining 3 states', 'combine', 3),
  stateCase('combine-1000', 'Combining 1,000 states', 'combine', 1_000),
]
