import { describeConformance, type Harness, type Input } from '@tidemark/conformance'
import { flushSync } from 'svelte'
import { fromStore, get, writable } from 'svelte/store'
import Reader from '../test/Reader.svelte'
import { box } from '../test/runes.svelte.js'
import { show } from '../test/show.js'
import { fromPromise, pagedQuery, query, resource, task, type StateStore } from './index.js'

function getterInput(first: unknown): Input {
  const state = box(first)
  const read = () => state.value
  return { source: read, get: read, set: (value) => (state.value = value) }
}

function storeInput(first: unknown): Input {
  const store = writable(first)
  const view = fromStore(store)
  return { source: store, get: () => view.current, set: store.set }
}

type Through = 'current' | 'store' | 'subscribe'

function harness(input: Harness['input'], through: Through): Harness {
  const subject = <T extends StateStore<unknown, unknown>>(source: T) => ({
    controls: source,
    read: () => (through === 'current' ? source.current : get(source)),
    watch: (render: (state: T['current']) => void) =>
      through === 'subscribe'
        ? source.subscribe(render)
        : show(Reader, { source, through, render }).remove,
  })
  return {
    lacks: {
      parts: 'a Svelte user derives the parts',
      view: 'a core resource is a store already',
      ...(through !== 'subscribe' && {
        'every state': 'Svelte renders once a tick',
        'uncaught render errors': 'Svelte has its own error handling',
      }),
    },
    input,
    resource: (loader, options) => subject(resource(loader, options as object)),
    task: (loader, options) => subject(task(loader, options)),
    query: (target, options) => subject(query(target as never, options as never)),
    pagedQuery(target, options) {
      const list = pagedQuery(target, options as never)
      return { ...subject(list), watchMore: subject(list.more).watch }
    },
    fromPromise: (promise, options) => subject(fromPromise(promise, options)),
    flush: () => flushSync(),
  }
}

describeConformance('Svelte, current on a getter', harness(getterInput, 'current'))
describeConformance('Svelte, current on a store', harness(storeInput, 'current'))
describeConformance('Svelte, $store on a getter', harness(getterInput, 'store'))
describeConformance('Svelte, $store on a store', harness(storeInput, 'store'))
describeConformance('Svelte, subscribe on a store', harness(storeInput, 'subscribe'))
