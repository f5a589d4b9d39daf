import { filled, range, type Store } from './cache-work.js'
import { check } from './check.js'
import { timeTrials, type Workload } from './meters.js'
import { expectAnswers } from './probe.js'

/** One library's way to carry a cache to another process. */
export interface Carrier<S extends Store> {
  readonly create: () => S
  readonly save: (store: S) => unknown
  readonly restore: (store: S, snapshot: never) => unknown
}

/** Carries a cache of `size` entries through JSON. */
export function snapshotWork<S extends Store>(carrier: Carrier<S>): Record<string, Workload> {
  const { create, save, restore } = carrier

  async function carry(size: number, viewed: number): Promise<number[]> {
    const source = await filled(create, size)
    const ids = range(viewed)
    return timeTrials(() => {
      const target = create()
      const read = (id: number): unknown => {
        let found: unknown
        target.watch(id, (row) => (found = row?.id))()
        return found
      }
      return {
        run() {
          restore(target, JSON.parse(JSON.stringify(save(source))) as never)
          ids.forEach(read)
        },
        async finish() {
          await expectAnswers(0, async () => check('the last row', read(size - 1), size - 1))
          target.end()
        },
      }
    })
  }

  return {
    time: (size) => carry(size, 0),
    // Tidemark opens a restored entry only when something names it, so this pays for all of them.
    viewed: (size) => carry(size, size),
    bytes: async (size) => [Buffer.byteLength(JSON.stringify(save(await filled(create, size))))],
  }
}
