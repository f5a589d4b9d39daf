import { formatAmount, formatTable } from './format.js'
import type { Result } from './result.js'

/** The cases that the README shows, and its words for each. */
export const headlineRows = {
  'size-query': 'A query in Vue, gzipped',
  'size-react': 'A query in React, gzipped',
  'vue-hit': 'A cache hit in Vue',
  'react-entries': 'Mounting 1,000 queries in React',
  'cache-invalidate-one': 'Invalidating one of 10,000 entries',
  'cache-heap': 'Heap of a cached entry',
}

/** The cases that the figures page shows. */
export const summaryRows = {
  ...headlineRows,
  'vue-miss': 'A cache miss in Vue',
  'pages-load': 'Loading 100 pages of 100 rows',
  'snapshot-bytes': 'Snapshot of 1,000 small entries',
  'size-resource': 'A resource in Vue, gzipped',
  'vue-refresh': 'Refreshing a resource in Vue',
  abortable: 'Refreshing with an abort signal',
}

/** A table of those cases, each with its first contender, which is ours, beside the peers. */
export function summary(results: readonly Result[], rows: Record<string, string>): string {
  const body = Object.entries(rows).flatMap(([name, words]) => {
    const result = results.find((one) => one.name === name)
    if (!result) return []
    const { figures, unit } = result
    const peers = figures
      .filter(({ contender }) => contender.side === 'peer')
      .sort((a, b) => a.median - b.median)
      .map(({ contender, median }) => `${contender.label} ${formatAmount(median, unit)}`)
    return [[words, formatAmount(figures[0]!.median, unit), peers.join('; ')]]
  })
  return formatTable([['', 'Tidemark', 'peers'], ...body])
}

/** For each case in which a peer beats our first contender: the best peer's figure, and ours. */
export function losses(results: readonly Result[]): string[] {
  return results.flatMap(({ title, figures, unit }) => {
    const ours = figures[0]!
    const [best] = figures
      .filter(({ contender, median }) => contender.side === 'peer' && median < ours.median)
      .sort((a, b) => a.median - b.median)
    if (!best) return []
    const [theirs, own] = [best, ours].map(({ median }) => formatAmount(median, unit))
    return [`${title}: ${best.contender.label} ${theirs}, against ${own}.`]
  })
}
