import { effect, signal, type ReadonlySignal } from '@preact/signals-core'
import { describeConformance, type Probe, type State, type Subject } from '@tidemark/conformance'
import {
  fromPromise,
  pagedQuery,
  query,
  resource,
  task,
  toSignal,
  type StateSignals,
} from './index.js'

function probe(state: ReadonlySignal<State>): Probe {
  return { read: () => state.peek(), watch: (render) => effect(() => render(state.value)) }
}

function subject<Handle extends StateSignals<unknown, unknown>>(handle: Handle): Subject<Handle> {
  return {
    controls: handle,
    ...probe(handle.state),
    watchPart: (part, notify) => handle[part].subscribe(notify),
  }
}

for (const kind of ['signal', 'getter']) {
  describeConformance(`signals, with a ${kind} as input`, {
    lacks: { 'states in turn': 'an effect reads the newest value, whatever came before it' },
    input(first) {
      const value = signal(first)
      const get = () => value.value
      return { source: kind === 'signal' ? value : get, get, set: (next) => (value.value = next) }
    },
    resource: (loader, options) => subject(resource(loader, options as object)),
    task: (loader, options) => subject(task(loader, options)),
    query: (target, options) => subject(query(target as never, options as never)),
    pagedQuery(target, options) {
      const list = pagedQuery(target, options as never)
      return { ...subject(list), watchMore: probe(list.more).watch }
    },
    fromPromise: (promise, options) => probe(fromPromise(promise, options)),
    view: (source) => probe(toSignal(source)),
  })
}
