import { budgets, type Budget } from '../size/budgets.js'
import { gzipSize, using } from '../size/bundle.js'
import type { Case, Contender } from './case.js'

function weighing(side: Contender['side'], label: string, program: string): Contender {
  return { side, label, sample: async () => [await gzipSize(program)] }
}

function sizeCase(group: Budget['group'], title: string, peers: Record<string, string>): Case {
  const ours = budgets
    .filter((budget) => budget.group === group)
    .map(({ name, program, limit }) => ({
      of: weighing('ours', `Tidemark: ${name}`, program),
      limit,
    }))
  const theirs = Object.entries(peers).map(([label, program]) => weighing('peer', label, program))
  return {
    name: `size-${group}`,
    title,
    unit: 'bytes',
    contenders: [...ours.map(({ of }) => of), ...theirs],
    targets: ours.map((target) => ({ ...target, kind: 'at most' })),
  }
}

const vueQuery = using(
  'VueQueryPlugin, useQuery, useMutation, useQueryClient',
  '@tanstack/vue-query',
)

/** Bytes, minified and gzipped. Each peer brings its nearest exports for the same job. */
export const sizeCases: Case[] = [
  sizeCase('states', 'Size of six state functions', {
    neverthrow: using('ok, err, Result', 'neverthrow'),
    'fp-ts Either': using('right, left, map, chain, sequenceArray, match', 'fp-ts/Either'),
    'remote-data-ts': using(
      'success, failure, map, chain, combine, fold',
      '@devexperts/remote-data-ts',
    ),
    dataway: using('success, failure, map, chain, map3, fold', 'dataway'),
  }),
  sizeCase('promise', 'Size of one promise as state', {
    computedAsync: using('computedAsync', '@vueuse/core'),
    useAsyncState: using('useAsyncState', '@vueuse/core'),
  }),
  sizeCase('resource', 'Size of a resource with edits', {
    'Pinia Colada (no writes)': using('PiniaColada, useQuery', '@pinia/colada'),
    'Pinia Colada': using('PiniaColada, useQuery, useMutation, useQueryCache', '@pinia/colada'),
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
  sizeCase('plugins', 'Size with retry, polling and refresh on focus', {
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
]
