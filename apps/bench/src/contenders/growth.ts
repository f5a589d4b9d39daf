import { combine, success } from '@tidemark/core'
import { holdEntries } from '../harness/cache-work.js'
import { check } from '../harness/check.js'
import { makeListeners } from '../harness/listener-work.js'
import { heap, time, type Hold, type Workload } from '../harness/meters.js'
import { holdResources } from '../harness/resource-work.js'
import { createStore } from './cache/core.js'
import { createCounter, driver } from './core.js'

function listeners(size: number): Hold {
  return async () => {
    const counter = createCounter()
    const made = makeListeners(size)
    const stops = made.listeners.map((listener) => counter.subscribe(listener))
    counter.setData(1)
    return () => {
      for (const stop of stops) stop()
      counter.setData(2)
      check('the sum of the data heard', made.tally.sum, size)
    }
  }
}

function parts(size: number): Hold {
  const states = Array.from({ length: size }, (_, index) => success(index))
  return async () => {
    const joined = combine(states)
    return () => check('the last part', joined.data?.at(-1), size - 1)
  }
}

// The data is a number: copying a growing list in `update` would measure the caller's code.
function edits(size: number): Hold {
  return async () => {
    const counter = createCounter()
    counter.subscribe(() => {})
    let answer: () => void
    const reply = new Promise<void>((resolve) => (answer = resolve))
    const saved = Array.from({ length: size }, () =>
      counter.mutate({ update: (n) => n + 1, send: () => reply }),
    )
    return async () => {
      answer()
      await Promise.all(saved)
      check('the edited state', [counter.state.status, counter.state.data], ['success', size])
      counter.dispose()
    }
  }
}

/** `units` is how many are held in all while the heap is read, so that both sizes read as sharply. */
function growth(name: string, at: (size: number) => Hold, units: number): Record<string, Workload> {
  return {
    [`${name}-heap`]: (size) => heap(at(size), Math.ceil(units / size)),
    [`${name}-time`](size) {
      const hold = at(size)
      return time(async (count) => {
        for (let done = 0; done < count; done++) await (await hold())()
      })
    },
  }
}

export default {
  ...growth('resources', (size) => holdResources(driver, size), 10_000),
  ...growth('listeners', listeners, 50_000),
  ...growth('parts', parts, 1_000_000),
  ...growth('edits', edits, 10_000),
  ...growth('entries', (size) => holdEntries(createStore, size), 100_000),
}
