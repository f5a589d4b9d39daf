import {
  createCache,
  definePagedQuery,
  defineQuery,
  type PageRequest,
  type QueryView,
  type RemoteData,
} from '../../src/index.js'
import { handInput } from '../input.js'
import { Server, type Rows } from './server.js'

/** Every query's data has `items`. */
export interface List {
  readonly items: Rows
  readonly next?: number | null
}
export type State = RemoteData<List, unknown>

export const NAMES = ['shelf', 'all', 'feed'] as const
export type Name = (typeof NAMES)[number]

/** A write that the scenario has made. */
export interface Write {
  readonly row: number
  readonly adds: boolean
  /** Whether its `update` names every query, or just its shelf. */
  readonly wide: boolean
  readonly parallel: boolean
  sends: number
  arrived: boolean
  ended: boolean
  /** The queries that were cleared while it was open. */
  readonly cleared: Set<Name>
}

/** A component. */
export interface Component {
  readonly name: Name
  readonly input: ReturnType<typeof handInput<number>>
  at: number
  readonly view: QueryView<List, unknown, number> & { loadMore?: () => Promise<State> }
  heard: State | undefined
  stop: (() => void) | undefined
}

/** A cache with three queries of two inputs each, its server, and all that the checks must know. */
export class World {
  readonly server = new Server()
  readonly cache
  readonly queries
  readonly components: Component[]
  readonly writes: Write[] = []
  /** The rows that others have added or removed, and of which the cache was told by an invalidation. */
  readonly announced = new Set<number>()
  readonly faults: string[] = []
  pending = 0

  constructor(freshFor: number, keepFor: number) {
    const { server } = this
    const ask = <T>(name: Name, input: number, signal: AbortSignal, read: () => T): Promise<T> => {
      const overlaps = this.openOn(name, input).length > 0
      const { data, placeholder } = this.stateOf(name, input)
      this.demand(!overlaps || !data || placeholder, `${name} ${input} loads under a write`)
      return server.request(read, `${name} ${input}`, signal)
    }
    this.cache = createCache({ freshFor, keepFor })
    this.queries = {
      shelf: defineQuery('shelf', (at: number, { signal }): Promise<List> =>
        ask('shelf', at, signal, () => ({ items: server.shelf(at) })),
      ),
      all: defineQuery('all', (at: number, { signal }): Promise<List> =>
        ask('all', at, signal, () => ({ items: server.rows })),
      ),
      feed: definePagedQuery('feed', ({ input, cursor }: PageRequest<number, number>, { signal }) =>
        ask('feed', input, signal, () => server.page(cursor)),
      ) as never,
    } as Record<Name, ReturnType<typeof defineQuery<List, Error, number>>>
    this.components = [...NAMES, ...NAMES].map((name, index) => {
      const input = handInput(0)
      const view = this.cache.view(this.queries[name], {
        input,
        keepPrevious: index >= NAMES.length,
      })
      return { name, input, at: 0, view, heard: undefined, stop: undefined }
    })
  }

  stateOf(name: Name, input: number): State {
    return this.cache.get(this.queries[name].at(input))
  }

  /** The open writes whose `update` covers this entry. */
  openOn(name: Name, input: number): Write[] {
    return this.writes.filter(
      ({ ended, cleared, wide, row }) =>
        !ended && !cleared.has(name) && (name === 'shelf' ? row % 2 === input : wide),
    )
  }

  /** Notes a broken promise. A throw would be caught by the cache, in a loader or a listener. */
  demand(ok: unknown, fault: string): void {
    if (!ok) this.faults.push(fault)
  }

  /** Counts a promise until it has resolved. */
  expectEnd<T>(promise: Promise<T>, then?: (value: T) => void): void {
    this.pending++
    void promise.then((value) => {
      this.pending--
      then?.(value)
    })
  }
}
