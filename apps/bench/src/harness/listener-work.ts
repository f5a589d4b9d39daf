import { check } from './check.js'
import { time, type Workload } from './meters.js'

/** Hears a state whose data is a number. */
export type Listener = (state: { readonly data?: number | undefined }) => void

/** A source of states whose data starts as 0, and can be set. */
export interface Broadcaster {
  subscribe(listener: Listener): unknown
  setData(data: number): void
}

/** `size` distinct listeners, and the sum of all the data that they have heard. */
export function makeListeners(size: number): { listeners: Listener[]; tally: { sum: number } } {
  const tally = { sum: 0 }
  const listeners = Array.from({ length: size }, (): Listener => (state) => {
    tally.sum += state.data!
  })
  return { listeners, tally }
}

/** Sends one state to `size` listeners. */
export function listenerWork(create: () => Broadcaster): Workload {
  return (size) => {
    const source = create()
    const { listeners, tally } = makeListeners(size)
    for (const listener of listeners) source.subscribe(listener)
    let data = 0

    return time((count) => {
      let sent = (tally.sum = 0)
      for (let done = 0; done < count; done++) {
        data = (data % 2) + 1
        sent += data
        source.setData(data)
      }
      check('the sum of the data heard', tally.sum, sent * size)
    })
  }
}
