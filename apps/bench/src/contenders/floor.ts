import { listenerWork, type Listener } from '../harness/listener-work.js'
import { hear, load } from '../harness/probe.js'
import { inputsWork, resourceWork } from '../harness/resource-work.js'

export default {
  // A bare promise, with no state and no guard against races.
  ...resourceWork<number>({
    open(id) {
      void load(id).then(hear)
      return id
    },
    refresh: (id) => load(id).then(hear),
    close() {},
  }),

  inputs: inputsWork((first) => {
    let latest = first
    function setInput(id: number): void {
      latest = id
      void load(id).then((row) => id === latest && hear(row))
    }
    setInput(first)
    return { setInput }
  }),

  listeners: listenerWork(() => {
    const listeners = new Set<Listener>()
    return {
      subscribe: (listener) => listeners.add(listener),
      setData(data) {
        const state = { status: 'success', data }
        for (const listener of listeners) listener(state)
      },
    }
  }),
}
