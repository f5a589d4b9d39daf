import { describeConformance, type Probe, type State, type Subject } from '@tidemark/conformance'
import { BehaviorSubject, take, type Observable } from 'rxjs'
import { observe } from '../test/observe.js'
import { fromPromise, pagedQuery, query, resource, task, toObservable } from './index.js'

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
  query(target, options) {
    const handle = query(target as never, options as never)
    // Streams hear of one write in turn, so the state at this instant is what a new subscriber gets.
    const read = () => observe(handle.state$.pipe(take(1))).heard[0] as State
    return { ...subject(handle), read }
  },
  pagedQuery(target, options) {
    const list = pagedQuery(target, options as never)
    return { ...subject(list), watchMore: probe(list.more$).watch }
  },
  fromPromise: (promise, options) => probe(fromPromise(promise, options)),
  view: (source) => probe(toObservable(source)),
})
