import { check } from './check.js'
import { heap, nextTask, time, timeTrials, type Hold, type Workload } from './meters.js'
import { expectAnswers, hear, untilHeard, type Row } from './probe.js'

/** How long every library counts an answer as fresh. Its other options are the defaults. */
export const FRESH_MS = 3_600_000

/** One library's cache of the answers of `load(id)`. */
export interface Store {
  /** Makes a view of an entry, tells `listener` its data now and on each change, and gives the way to leave. */
  watch(id: number, listener: (row: Row | undefined) => void): () => void
  /** Loads an entry that nobody watches. */
  prefetch(id: number): Promise<unknown>
  setData(id: number, row: Row): void
  invalidate(id: number): unknown
  invalidateAll(): unknown
  /** `undefined` where there is no such entry. */
  isStale(id: number): boolean | undefined
  /** Stops the timers that would keep the cache alive. */
  end(): void
}

/** The numbers from 0 up to, and without, `size`. */
export const range = (size: number): number[] => Array.from({ length: size }, (_, id) => id)

/** A new cache with `size` loaded entries. */
export async function filled<S extends Store>(create: () => S, size: number): Promise<S> {
  const store = create()
  for (let id = 0; id < size; id++) await store.prefetch(id)
  return store
}

/** Holds a cache of `size` loaded entries that nobody watches. */
export function holdEntries(create: () => Store, size: number): Hold {
  return async () => {
    const store = await filled(create, size)
    return () => {
      check(
        'the first and last entries’ staleness',
        [0, size - 1].map((id) => store.isStale(id)),
        [false, false],
      )
      store.end()
    }
  }
}

/** Again and again, lets that many views join a fresh entry and leave it. */
async function visits(store: Store, entries: number, views: number): Promise<number[]> {
  let shown = 0
  const listener = (row: Row | undefined): void => {
    if (row) shown++
  }
  return time((count) =>
    expectAnswers(0, async () => {
      shown = 0
      for (let done = 0; done < count; done++) {
        const stops: (() => void)[] = []
        while (stops.length < views) stops.push(store.watch(done % entries, listener))
        for (const stop of stops) stop()
        // Tidemark finishes a leave in a microtask, which a plain loop would not pay for.
        await Promise.resolve()
      }
      check('the number of views that showed data', shown, count * views)
    }),
  )
}

/** Times `invalidate`, which makes `count` calls and must leave those entries stale. */
function invalidations(
  store: Store,
  ids: number[],
  invalidate: () => unknown,
  count: number,
): Promise<number[]> {
  const ends = (): unknown[] => [ids[0]!, ids.at(-1)!].map((id) => store.isStale(id))
  return timeTrials(() => {
    for (const id of ids) store.setData(id, { id, serial: 0 })
    check('the staleness before', ends(), [false, false])
    return { run: invalidate, finish: () => check('the staleness after', ends(), [true, true]) }
  }, count)
}

/** The work that every library with a cache does. `size` is the number of entries, or of views. */
export function cacheWork(create: () => Store): Record<string, Workload> {
  return {
    hit: async (size) => visits(await filled(create, size), size, 1),

    views: async (size) => visits(await filled(create, 1), 1, size),

    miss: (size) =>
      timeTrials(() => {
        const store = create()
        async function visitEach(): Promise<void> {
          for (let id = 0; id < size; id++) {
            const loaded = untilHeard(id)
            const stop = store.watch(id, hear)
            await loaded
            stop()
          }
          await nextTask()
        }
        return { run: () => expectAnswers(size, visitEach), finish: () => store.end() }
      }, size),

    async 'invalidate-one'(size) {
      const store = await filled(create, size)
      // From all over the cache, since a search may stop at its first match.
      const ids = range(5).map((step) => Math.floor((size * (step + 0.5)) / 5))
      async function invalidateEach(): Promise<void> {
        for (const id of ids) await store.invalidate(id)
      }
      const samples = await invalidations(store, ids, invalidateEach, ids.length)
      check('the staleness of another entry', store.isStale(0), false)
      return samples
    },

    async 'invalidate-all'(size) {
      const store = await filled(create, size)
      return invalidations(store, range(size), () => store.invalidateAll(), 1)
    },

    heap: async (size) => (await heap(holdEntries(create, size))).map((bytes) => bytes / size),
  }
}
