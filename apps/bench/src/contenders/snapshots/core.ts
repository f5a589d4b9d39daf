import { persistCache, restoreCache, saveCache } from '@tidemark/core'
import { range } from '../../harness/cache-work.js'
import { check } from '../../harness/check.js'
import { snapshotWork } from '../../harness/snapshot-work.js'
import { createStore } from '../cache/core.js'

// Longer than a save waits for more changes.
const QUIET_MS = 2_500

/** How often the storage is written for `size` changes, each in a microtask of its own. */
async function saves(size: number): Promise<number[]> {
  const store = createStore()
  const written: string[] = []
  const { restored, stop } = persistCache(store.cache, {
    getItem: () => null,
    setItem: (_: string, text: string) => void written.push(text),
    removeItem() {},
  })
  await restored
  for (const id of range(size)) await Promise.resolve(store.setData(id, { id, serial: 0 }))
  await new Promise((resolve) => setTimeout(resolve, QUIET_MS))
  check('the rows in the last save', written.at(-1)?.match(/"serial"/g)?.length, size)
  const count = written.length
  stop()
  return [count]
}

export default {
  ...snapshotWork({
    create: createStore,
    save: ({ cache }) => saveCache(cache),
    restore: ({ cache }, snapshot) => restoreCache(cache, snapshot),
  }),
  saves,
}
