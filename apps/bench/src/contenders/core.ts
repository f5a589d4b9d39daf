import { createResource, success, type Resource } from '@tidemark/core'
import { listenerWork } from '../harness/listener-work.js'
import { hearState, load, loadUnlessAborted, type Row } from '../harness/probe.js'
import { inputsWork, resourceWork, type Driver } from '../harness/resource-work.js'

/** Core's resources, as the benchmark drives them. */
export const driver: Driver<Resource<Row>> = {
  open(id) {
    const resource = createResource(() => load(id))
    resource.subscribe(hearState)
    return resource
  },
  refresh: (resource) => resource.refresh(),
  close: (resource) => resource.dispose(),
}

/** A resource that starts with the data 0. */
export function createCounter(): Resource<number> {
  return createResource(() => 0, { initial: success(0) })
}

export default {
  ...resourceWork(driver),
  abortable: resourceWork({
    ...driver,
    open(id) {
      const resource = createResource((_: void, { signal }) => loadUnlessAborted(id, signal))
      resource.subscribe(hearState)
      return resource
    },
  }).refresh,
  listeners: listenerWork(createCounter),
  inputs: inputsWork((id) => {
    const listeners = new Set<(id: number) => void>()
    const subscribe = (listener: (id: number) => void): (() => void) => {
      listeners.add(listener)
      listener(id)
      return () => listeners.delete(listener)
    }
    createResource(load, { input: { subscribe } }).subscribe(hearState)
    return {
      setInput(next) {
        id = next
        for (const listener of listeners) listener(id)
      },
    }
  }),
}
