import { budgets, bytesOf, type Budget } from '../size/budgets.js'
import { frameworks, gzipSize, using } from '../size/bundle.js'
import type { Case, Contender } from './case.js'

function weighing(side: Contender['side'], label: string, weigh: () => Promise<number>): Contender {
  return { side, label, sample: async () => [await weigh()] }
}

function sizeCase(group: Budget['group'], title: string, peers: Record<string, string>): Case {
  const ours = budgets
    .filter((budget) => budget.group === group)
    .map((budget) => ({
      of: weighing('ours', `Tidemark: ${budget.name}`, () => bytesOf(budget)),
      limit: budget.limit,
    }))
  const theirs = Object.entries(peers).map(([label, program]) => {
    // A program that names its framework is one whose app would not have it otherwise.
    const external = frameworks.filter((name) => !program.includes(`from '${name}'`))
    return weighing('peer', label, () => gzipSize(program, undefined, external))
  })
  return {
    name: `size-${group}`,
    title,
    unit: 'bytes',
    contenders: [...ours.map(({ of }) => of), ...theirs],
    targets: ours.map((target) => ({ ...target, kind: 'at most' })),
  }
}

const colada = using('PiniaColada, useQuery, useMutation, useQueryCache', '@pinia/colada')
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
    'Pinia Colada': colada,
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
  sizeCase('plugins', 'Size with retry, polling and refresh on focus', {
    'vue-query': vueQuery,
    'Nano Stores Query': using('nanoquery', '@nanostores/query'),
  }),
  sizeCase('query', 'Size of a query, its cache and writes', {
    'Pinia Colada': colada,
    'Colada with Pinia': colada + using('createPinia', 'pinia'),
    'vue-query': vueQuery,
  }),
  sizeCase('react', 'Size of a query in React', {
    'react-query': using(
      'QueryClient, QueryClientProvider, useQuery, useMutation, useQueryClient',
      '@tanstack/react-query',
    ),
    SWR: using('default as useSWR, useSWRConfig', 'swr'),
  }),
  sizeCase('extras', 'Bytes that each optional part adds', {}),
]
