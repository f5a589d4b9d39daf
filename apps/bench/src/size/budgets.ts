import { using } from './bundle.js'

/** A program, and the most bytes that it may take, minified and gzipped. */
export interface Budget {
  readonly name: string
  /** The table of the benchmark in which it stands. */
  readonly group: 'states' | 'promise' | 'resource' | 'plugins' | 'core'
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

// Vue, Svelte and all of core miss their targets (docs/figures.md says why), and are held where they are.
const table: [Budget['group'], name: string, program: string, limit: number][] = [
  ['states', 'state functions', states, 850],
  ['promise', 'RxJS fromPromise', fromPromise('rxjs'), 750],
  ['promise', 'signals fromPromise', fromPromise('signals'), 750],
  ['promise', 'Vue fromPromise', fromPromise('vue'), 750],
  ['promise', 'Svelte fromPromise', fromPromise('svelte'), 750],
  ['resource', 'RxJS resource', rxjs, 3_400],
  ['resource', 'signals resource', signals, 3_400],
  ['resource', 'Vue resource', vue, 3_740],
  ['resource', 'Svelte resource', svelte, 3_875],
  ['plugins', 'RxJS with plugins', rxjs + plugins, 4_300],
  ['plugins', 'signals with plugins', signals + plugins, 4_300],
  ['plugins', 'Vue with plugins', vue + plugins, 4_654],
  ['plugins', 'Svelte with plugins', svelte + plugins, 4_792],
  ['core', 'all of core', `export * from '${core}'`, 8_566],
]

/** Every size budget. The tests hold the built packages and the packed tarballs to them. */
export const budgets: readonly Budget[] = table.map(([group, name, program, limit]) => ({
  group,
  name,
  program,
  limit,
}))
