import { createResource, createTask, type StateSource } from '@tidemark/core'
import { describeConformance, type Subject } from './index.js'

function subject<Source extends StateSource<unknown, unknown>>(source: Source): Subject<Source> {
  return { controls: source, read: () => source.state, watch: (render) => source.subscribe(render) }
}

function store(value: unknown) {
  const listeners = new Set<(value: unknown) => void>()
  const subscribe = (listener: (value: unknown) => void) => {
    listeners.add(listener)
    listener(value)
    return () => listeners.delete(listener)
  }
  const set = (next: unknown) => {
    value = next
    listeners.forEach((listener) => listener(value))
  }
  return { source: { subscribe }, get: () => value, set }
}

describeConformance('core', {
  lacks: {
    parts: 'core has only the whole state',
    fromPromise: 'core has no reactive value to put a promise in',
    'query functions': 'a cache makes its own views, of either kind',
    view: 'core is what the views show',
  },
  input: store,
  resource: (loader, options) => subject(createResource(loader, options as object)),
  task: (loader, options) => subject(createTask(loader, options)),
  query: (query, { cache, ...options }) => subject(cache.view(query as never, options as object)),
  pagedQuery(query, { cache, ...options }) {
    const view = cache.view(query, options as object)
    return { ...subject(view), watchMore: view.more.subscribe }
  },
})
