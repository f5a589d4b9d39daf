import { gzipSize, using } from './bundle.js'

/** A program, and the most bytes that it may take, minified and gzipped. */
export interface Budget {
  readonly name: string
  /** The table of the benchmark in which it stands. */
  readonly group: 'states' | 'promise' | 'resource' | 'plugins' | 'query' | 'react' | 'extras'
  readonly program: string
  /** A program that is there already, so that only what the other adds to it counts. */
  readonly base?: string
  readonly limit: number
}

const core = (names: string): string => using(names, '@tidemark/core')
const from = (adapter: string, names: string): string =>
  using(names, `@tidemark/${adapter.toLowerCase()}`)

const states = core('success, failure, map, flatMap, combine, match')
const plugins = core('retryOnError, pollEvery, refreshOnFocus')
const cache = core('defineQuery, createCache')
const snapshots = core('saveCache, restoreCache')

const resources = [
  ['Vue', from('vue', 'useResource'), 4_400],
  ['Svelte', from('svelte', 'resource'), 4_600],
  ['RxJS', from('rxjs', 'resource'), 3_900],
  ['signals', from('signals', 'resource'), 3_900],
] as const

/** For each adapter: all that an app needs for its first query, and the name of its paged one. */
const queries = [
  ['Vue', 'useQuery, tidemark', 'usePagedQuery'],
  ['Svelte', 'query, setCache', 'pagedQuery'],
  ['RxJS', 'query', 'pagedQuery'],
  ['signals', 'query', 'pagedQuery'],
  ['React', 'useQuery, CacheProvider', 'usePagedQuery'],
] as const

function whole(group: Budget['group'], name: string, program: string, limit: number): Budget {
  return { group, name, program, limit }
}

function extra(name: string, base: string, program: string, limit: number): Budget {
  return { group: 'extras', name, base, program, limit }
}

/** Every size budget. `misses.ts` lists those that are not met. */
export const budgets: readonly Budget[] = [
  whole('states', 'state functions', states, 850),
  ...resources.flatMap(([adapter, resource, limit]) => [
    whole('promise', `${adapter} fromPromise`, from(adapter, 'fromPromise'), 750),
    whole('resource', `${adapter} resource`, resource, limit),
    whole('plugins', `${adapter} with plugins`, resource + plugins, limit + 1_000),
  ]),
  ...queries.flatMap(([adapter, names, paged]) => {
    const query = cache + from(adapter, names)
    return [
      whole(adapter === 'React' ? 'react' : 'query', `${adapter} query`, query, 9_800),
      extra(`paging in ${adapter}`, query, core('definePagedQuery') + from(adapter, paged), 900),
    ]
  }),
  ...['keepUnchanged', 'markSlow'].flatMap((plugin) => [
    extra(`${plugin} on a resource`, core('createResource'), core(plugin), 450),
    extra(`${plugin} on a query`, cache, core(plugin), 450),
  ]),
  extra('snapshots', cache, snapshots, 2_000),
  extra('storage and tabs', cache + snapshots, core('persistCache, syncTabs'), 1_300),
]

/** The bytes that count against a budget, with imports resolved from that folder. */
export async function bytesOf({ program, base = '' }: Budget, folder?: string): Promise<number> {
  const all = await gzipSize(base + program, folder)
  return base ? all - (await gzipSize(base, folder)) : all
}
