import { using } from './bundle.js'

/** A program, and the most bytes that it may take, minified and gzipped. */
export interface Budget {
  readonly name: string
  /** The table of the benchmark in which it stands. */
  readonly group: 'states' | 'promise' | 'resource' | 'plugins'
  readonly program: string
  readonly limit: number
}

const core = '@tidemark/core'
const rxjs = using('resource', '@tidemark/rxjs')
const signals = using('resource', '@tidemark/signals')
const vue = using('useResource', '@tidemark/vue')
const svelte = using('resource', '@tidemark/svelte')
const plugins = using('retryOnError, pollEvery, refreshOnFocus', core)
const states = using('success, failure, map, flatMap, combine, match', core)
const fromPromise = (adapter: string): string => using('fromPromise', `@tidemark/${adapter}`)

const table: [Budget['group'], name: string, program: string, limit: number][] = [
  ['states', 'state functions', states, 850],
  ['promise', 'RxJS fromPromise', fromPromise('rxjs'), 750],
  ['promise', 'signals fromPromise', fromPromise('signals'), 750],
  ['promise', 'Vue fromPromise', fromPromise('vue'), 750],
  ['promise', 'Svelte fromPromise', fromPromise('svelte'), 750],
  ['resource', 'RxJS resource', rxjs, 3_900],
  ['resource', 'signals resource', signals, 3_900],
  ['resource', 'Vue resource', vue, 4_400],
  ['resource', 'Svelte resource', svelte, 4_600],
  ['plugins', 'RxJS with plugins', rxjs + plugins, 4_900],
  ['plugins', 'signals with plugins', signals + plugins, 4_900],
  ['plugins', 'Vue with plugins', vue + plugins, 5_400],
  ['plugins', 'Svelte with plugins', svelte + plugins, 5_600],
]

/** Every size budget. The tests hold the built packages and the packed tarballs to them. */
export const budgets: readonly Budget[] = table.map(([group, name, program, limit]) => ({
  group,
  name,
  program,
  limit,
}))
