import type { Case } from './case.js'
import { hasFirstRelease } from './first-release.js'
import { entrant } from './in-process.js'

const core = entrant('ours', 'Tidemark core', 'core')
const adapters = [
  entrant('ours', 'Tidemark RxJS', 'rxjs'),
  entrant('ours', 'Tidemark signals', 'signals'),
  entrant('ours', 'Tidemark Svelte', 'svelte'),
]
const queryCore = entrant('peer', 'query-core', 'query-core')
const nanostores = entrant('peer', 'Nano Stores Query', 'nanostores')
const pipeline = entrant('peer', 'switchMap pipeline', 'pipeline')
const barePromise = entrant('floor', 'bare promise', 'floor')
const earlier = entrant('earlier', 'Tidemark core 0.1.0', 'core')

/** Adds our first release to a case, and holds today's core to within 15% of it. */
function besideFirstRelease(work: Case, size?: number): Case {
  if (!hasFirstRelease) return work
  const [of, to] = [work.contenders[0]!, earlier(work.name, size)]
  return {
    ...work,
    contenders: [of, to, ...work.contenders.slice(1)],
    targets: [...work.targets, { of, kind: 'times at most', limit: 1.15, to }],
  }
}

function loadCase(name: string, title: string, overQuery: number, overPipeline: number): Case {
  const [of, query, rx, bare] = [core(name), queryCore(name), pipeline(name), barePromise(name)]
  const adapted = name === 'refresh' ? adapters.map((enter) => enter(name)) : []
  return {
    name,
    title,
    unit: 'nanoseconds',
    contenders: [of, ...adapted, query, nanostores(name), rx, bare],
    targets: [
      { of, kind: 'times faster', limit: overQuery, to: query },
      { of, kind: 'times faster', limit: overPipeline, to: rx },
      { of, kind: 'at most over', limit: 1_000, to: bare },
      ...adapted.map((one) => ({ of: one, kind: 'times at most', limit: 2, to: of }) as const),
    ],
  }
}

function inputs(): Case {
  const [of, to] = [core('inputs', 1_000), queryCore('inputs', 1_000)]
  return {
    name: 'inputs',
    title: '1,000 changes of input in one tick',
    unit: 'nanoseconds',
    contenders: [of, to, pipeline('inputs', 1_000), barePromise('inputs', 1_000)],
    targets: [{ of, kind: 'times faster', limit: 50, to }],
  }
}

function listeners(): Case {
  const work = ['listeners', 1_000] as const
  const [of, to] = [core(...work), entrant('floor', 'loop over a Set', 'floor')(...work)]
  const subject = entrant('peer', 'BehaviorSubject', 'pipeline')
  return {
    name: 'listeners',
    title: 'One change to 1,000 listeners',
    unit: 'nanoseconds',
    contenders: [of, queryCore(...work), subject(...work), to],
    targets: [{ of, kind: 'times at most', limit: 2, to }],
  }
}

const HEAP_SIZE = 2_000

function heap(): Case {
  const work = ['heap', HEAP_SIZE] as const
  const [of, to] = [core(...work), queryCore(...work)]
  return {
    name: 'heap',
    title: 'Heap of a watched, loaded resource',
    unit: 'bytes',
    contenders: [of, to, nanostores('heap', 500), pipeline(...work)],
    targets: [
      { of, kind: 'times at most', limit: 0.5, to },
      { of, kind: 'at most', limit: 1_200 },
    ],
  }
}

/** Core's resources, and the adapters that are measured against them. */
export const coreCases: Case[] = [
  besideFirstRelease(loadCase('lifecycle', 'Create, subscribe, load, dispose', 20, 2)),
  besideFirstRelease(loadCase('refresh', 'Refresh, until the new data is heard', 30, 3)),
  {
    name: 'abortable',
    title: 'Refresh, with a loader that reads its abort signal',
    unit: 'nanoseconds',
    contenders: [core('abortable'), queryCore('abortable')],
    targets: [],
  },
  inputs(),
  listeners(),
  besideFirstRelease(heap(), HEAP_SIZE),
]
