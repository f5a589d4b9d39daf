import type { Case, Contender, Target } from './case.js'
import { entrant } from './in-process.js'

const core = entrant('ours', 'Tidemark core', 'cache/core')
const queryCore = entrant('peer', 'query-core', 'cache/query-core')
const colada = entrant('peer', 'Pinia Colada', 'cache/colada')
const inVue = [
  entrant('ours', 'Tidemark Vue', 'cache/vue'),
  entrant('peer', 'vue-query', 'cache/vue-query'),
  colada,
]

type Goal = Pick<Extract<Target, { to: Contender }>, 'kind' | 'limit'>
const faster = (limit: number): Goal => ({ kind: 'times faster', limit })

function cacheCase(workload: string, size: number, title: string, goal: Goal): Case {
  const [of, to] = [core(workload, size), queryCore(workload, size)]
  // Colada's views are composables, so it meets ours in the Vue cases.
  const hasViews = ['hit', 'miss', 'views'].includes(workload)
  return {
    name: `cache-${workload}`,
    title,
    unit: workload === 'heap' ? 'bytes' : 'nanoseconds',
    contenders: hasViews ? [of, to] : [of, to, colada(workload, size)],
    targets: [{ of, to, ...goal }],
  }
}

function dropped(): Case {
  const of = core('dropped', 100_000)
  return {
    name: 'cache-dropped',
    title: 'Heap left by a cache of 100,000 entries that nobody holds',
    unit: 'bytes',
    contenders: [of],
    // V8's own bookkeeping moves the heap too, so "nothing" is less than a byte for each entry.
    targets: [{ of, kind: 'at most', limit: 100_000 }],
  }
}

function vueCase(workload: string, size: number, title: string): Case {
  const contenders = inVue.map((enter) => enter(workload, size))
  return { name: `vue-${workload}`, title, unit: 'nanoseconds', contenders, targets: [] }
}

/** Core's cache. */
export const cacheCases: Case[] = [
  cacheCase('hit', 100, 'A cache hit: view, subscribe, leave', faster(5)),
  cacheCase('miss', 1_000, 'A cache miss: view, subscribe, load, leave', faster(5)),
  cacheCase('views', 1_000, '1,000 views join an entry and leave', faster(5)),
  cacheCase('invalidate-one', 10_000, 'Invalidating one of 10,000 entries', faster(100)),
  cacheCase('invalidate-all', 10_000, 'Invalidating 10,000 entries', faster(3)),
  cacheCase('heap', 5_000, 'Heap of an unwatched entry', { kind: 'times at most', limit: 0.45 }),
  dropped(),
]

/** Queries in Vue. */
export const vueCacheCases: Case[] = [
  vueCase('hit', 100, 'Vue: a cache hit'),
  vueCase('miss', 200, 'Vue: a cache miss'),
]
