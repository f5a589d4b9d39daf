import { heap, nextTask, time, type Hold, type Workload } from './meters.js'
import { expectAnswers, untilHeard } from './probe.js'

/** One library's way to keep the answer of `load(id)` flowing to `hear`. */
export interface Driver<Handle> {
  /** Creates a resource and subscribes to it. */
  open(id: number): Handle
  /** Loads again. A promise that it returns is awaited, so that no load is cut short. */
  refresh(handle: Handle): unknown
  /** Unsubscribes, and frees whatever the library keeps. */
  close(handle: Handle): void
}

let lastId = 0

/** Holds `size` watched, loaded resources. */
export function holdResources<Handle>(driver: Driver<Handle>, size: number): Hold {
  return async () => {
    const handles: Handle[] = []
    await expectAnswers(size, () => {
      const loaded = untilHeard(lastId + size)
      while (handles.length < size) handles.push(driver.open(++lastId))
      return loaded
    })
    return () => handles.forEach((handle) => driver.close(handle))
  }
}

/** The work that every library with resources does. */
export function resourceWork<Handle>(
  driver: Driver<Handle>,
): Record<'lifecycle' | 'refresh' | 'heap', Workload> {
  return {
    lifecycle: () =>
      time((count) =>
        expectAnswers(count, async () => {
          for (let done = 0; done < count; done++) {
            const loaded = untilHeard(++lastId)
            const handle = driver.open(lastId)
            await loaded
            driver.close(handle)
          }
        }),
      ),

    async refresh() {
      const loaded = untilHeard(1)
      const handle = driver.open(1)
      await loaded
      // Some libraries tidy up for a few microtasks after the first answer.
      await nextTask()
      return time((count) =>
        expectAnswers(count, async () => {
          for (let done = 0; done < count; done++) {
            const heard = untilHeard(1)
            const finished = driver.refresh(handle)
            await heard
            if (finished) await (finished as Promise<unknown>)
          }
        }),
      )
    },

    heap: async (size) => (await heap(holdResources(driver, size))).map((bytes) => bytes / size),
  }
}

/** A watched resource whose input can change. */
export interface Follower {
  setInput(id: number): void
  /** Frees what the earlier inputs left behind. */
  forget?(): void
}

/** Changes the input `size` times in one tick, and waits for the last input's data. */
export function inputsWork(follow: (id: number) => Follower): Workload {
  return async (size) => {
    const loaded = untilHeard(++lastId)
    const follower = follow(lastId)
    await loaded

    async function burst(): Promise<void> {
      const heard = untilHeard(lastId + size)
      for (let done = 0; done < size; done++) follower.setInput(++lastId)
      await heard
      follower.forget?.()
    }
    return time(async (count) => {
      for (let done = 0; done < count; done++) await expectAnswers(1, burst, size)
    })
  }
}
