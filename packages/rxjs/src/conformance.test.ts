import { describeConformance, type Probe, type State, type Subject } from '@tidemark/conformance'
import { BehaviorSubject, type Observable } from 'rxjs'
import { fromPromise, resource, task, toObservable } from './index.js'

function probe(state$: Observable<State>): Probe {
  let latest: State
  return {
    read: () => latest,
    watch(render) {
      const subscription = state$.subscribe((state) => render((latest = state)))
      return () => subscription.unsubscribe()
    },
  }
}

function subject<Handle extends { state$: Observable<State> }>(handle: Handle): Subject<Handle> {
  return { controls: handle, ...probe(handle.state$) }
}

describeConformance('RxJS', {
  lacks: { parts: 'the parts of `state$` are picked with operators' },
  input(first) {
    const values = new BehaviorSubject(first)
    return { source: values, get: () => values.value, set: (value) => values.next(value) }
  },
  resource: (loader, options) => subject(resource(loader, options as object)),
  task: (loader, options) => subject(task(loader, options)),
  fromPromise: (promise, options) => probe(fromPromise(promise, options)),
  view: (source) => probe(toObservable(source)),
})
