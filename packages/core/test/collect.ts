import { setImmediate as nextTurn } from 'node:timers/promises'

/** Marks objects, to ask later which of them something still holds. */
export function leakWatch() {
  const marked: [name: string, ref: WeakRef<object>][] = []
  return {
    mark<T extends object>(this: void, name: string, target: T) {
      marked.push([name, new WeakRef(target)])
      return target
    },
    /** Forces a collection, and gives the names of the marked objects that outlive it. */
    async survivors(this: void) {
      for (let round = 0; round < 3; round++) {
        // A `WeakRef` holds its target until the turn in which it was made has ended.
        await nextTurn()
        gc!()
      }
      return marked.filter(([, ref]) => ref.deref()).map(([name]) => name)
    },
  }
}
