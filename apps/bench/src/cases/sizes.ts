import { budgets, type Budget } from '../size/budgets.js'
import { gzipSize, using } from '../size/bundle.js'
import type { Case, Contender } from './case.js'

function weighing(side: Contender['side'], label: string, program: string): Contender {
  return { side, label, sample: async () => [await gzipSize(program)] }
}

/** `limit` is what we aim for; where that is out of reach, the budget stands above it. */
function sizeCase(
  group: Budget['group'],
  title: string,
  limit: number,
  peers: Record<string, string>,
): Case {
  const ours = budgets
    .filter((budget) => budget.group === group)
    .map(({ name, program }) => weighing('ours', `Tidemark: ${name}`, program))
  const theirs = Object.entries(peers).map(([label, program]) => weighing('peer', label, program))
  return {
    name: `size-${group}`,
    title,
    unit: 'bytes',
    contenders: [...ours, ...theirs],
    targets: ours.map((of) => ({ of, kind: 'at most', limit })),
  }
}

const vueQuery = using(
  'VueQueryPlugin, useQuery, useMutation, useQueryClient',
  '@tanstack/vue-query',
)

/** Bytes, minified and gzipped. Each peer brings its nearest exports for the same job. */
export const sizeCases: Case[] = [
  sizeCase('states', 'Size of six state functions', 850, {
    neverthrow: using('ok, err, Result', 'neverthrow'),
    'fp-ts Either': using('right, left, map, chain, sequenceArray, match', 'fp-ts/Either'),
    'remote-data-ts': using(
      'success, failure, map, chain, combine, fold',
      '@devexperts/remote-data-ts',
    ),
    dataway: using('success, failure, map, chain, map3, fold', 'dataway'),
  }),
  sizeCase('promise', 'Size of one promise as state', 750, {
    computedAsync: using('computedAsync', '@vueuse/core'),
    useAsyncState: using('useAsyncState', '@vueuse/core'),
  }),
  sizeCase('resource', 'Size of a resource with edits', 3_400, {
    'Pinia Colada (no writes)': using('PiniaColada, useQuery', '@pinia/colada'),
    'Pinia Colada': using('PiniaColada, useQuery, useMutation, useQueryCache', '@pinia/colada'),
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
  sizeCase('plugins', 'Size with retry, polling and refresh on focus', 4_300, {
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
  sizeCase('core', 'Size of the whole core', 7_500, {
    'query-core, client and observer': using('QueryClient, QueryObserver', '@tanstack/query-core'),
    'all of query-core': `export * from '@tanstack/query-core'`,
  }),
]
