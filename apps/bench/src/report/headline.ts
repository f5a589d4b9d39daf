import { formatAmount, formatTable } from './format.js'
import { describeMachine } from './machine.js'
import type { Result } from './result.js'

/** For each row: its words, its case, our contender, and the peers that it names. */
const rows = [
  ['Six state functions, gzipped', 'size-states', 'Tidemark: state functions', ['neverthrow']],
  ['Vue resource with edits, gzipped', 'size-resource', 'Tidemark: Vue resource', ['Pinia Colada']],
  ['Create, subscribe, load, dispose', 'lifecycle', 'Tidemark core', ['query-core']],
  ['Refresh', 'refresh', 'Tidemark core', ['query-core']],
  ['Refresh in Vue', 'vue-refresh', 'Tidemark Vue', ['useAsyncState', 'Pinia Colada']],
  ['Heap of a watched resource', 'heap', 'Tidemark core', ['query-core']],
] as const

/** The few figures that the README repeats. */
export function headline(results: readonly Result[]): string {
  const body = rows.map(([words, name, ours, peers]) => {
    const amount = (label: string): string => {
      const result = results.find((one) => one.name === name)
      const figure = result?.figures.find(({ contender }) => contender.label === label)
      if (!result || !figure) throw new Error(`The headline needs "${label}" in the case "${name}"`)
      return formatAmount(figure.median, result.unit)
    }
    return [words, amount(ours), peers.map((peer) => `${peer} ${amount(peer)}`).join('; ')]
  })
  return [
    formatTable([['', 'Tidemark', 'peers'], ...body]),
    `Medians of \`npm run bench\` on ${describeMachine()}.`,
  ].join('\n\n')
}
