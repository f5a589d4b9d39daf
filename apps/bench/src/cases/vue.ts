import type { Case } from './case.js'
import { entrant } from './in-process.js'

const tidemark = entrant('ours', 'Tidemark Vue', 'vue')
const colada = entrant('peer', 'Pinia Colada', 'colada')
const vueUse = entrant('peer', 'useAsyncState', 'vueuse')
const others = [
  entrant('peer', 'vue-query', 'vue-query'),
  entrant('floor', 'bare shallowRef', 'vue-floor'),
]

function vueCase(workload: string, title: string): Case {
  const isHeap = workload === 'heap'
  const work = [workload, isHeap ? 2_000 : 1] as const
  const [of, cached, plain] = [tidemark(...work), colada(...work), vueUse(...work)]
  return {
    name: `vue-${workload}`,
    title,
    unit: isHeap ? 'bytes' : 'nanoseconds',
    contenders: [of, plain, cached, ...others.map((enter) => enter(...work))],
    targets: isHeap
      ? [{ of, kind: 'times at most', limit: 1, to: plain }]
      : [
          { of, kind: 'times faster', limit: 5, to: cached },
          { of, kind: 'times at most', limit: 2, to: plain },
        ],
  }
}

/** The Vue adapter. */
export const vueCases: Case[] = [
  vueCase('lifecycle', 'Vue: create to dispose'),
  vueCase('refresh', 'Vue: refresh'),
  vueCase('heap', 'Vue: heap of a watched, loaded resource'),
]
