import { describeConformance, type Harness, type Probe, type State } from '@tidemark/conformance'
import { nextTick, shallowRef, unref, watchEffect, type Ref } from 'vue'
import { keepAlive } from '../test/keep-alive.js'
import {
  fromPromise,
  toShallowRef,
  usePagedQuery,
  useQuery,
  useResource,
  useTask,
  type StateRefs,
} from './index.js'

/** Watching is the component's render, and stopping has `KeepAlive` put the component aside. */
function mount<T extends { state: Readonly<Ref<State>> }>(setup: () => T): Probe & { made: T } {
  const onRender = shallowRef<(state: State) => void>()
  const { made, putAside, bringBack } = keepAlive(setup, ({ state }) =>
    onRender.value?.(state.value),
  )
  return {
    made,
    read: () => made.state.value,
    watch(render) {
      onRender.value = render
      bringBack()
      return () => {
        onRender.value = undefined
        putAside()
      }
    },
  }
}

function subject<T extends StateRefs<unknown, unknown>>(setup: () => T) {
  const { made, ...probe } = mount(setup)
  const watchPart = (part: 'data' | 'error' | 'busy', notify: () => void) =>
    watchEffect(() => {
      unref(made[part])
      notify()
    })
  return { ...probe, controls: made, watchPart }
}

function harness(toInput: (ref: Ref<unknown>) => unknown): Harness {
  return {
    lacks: {
      'lazy start': 'a composable watches from its setup on',
      'many watchers': 'its scope is the one watcher',
      'every state': 'Vue renders once a tick',
      'uncaught render errors': 'Vue has its own error handling',
    },
    input(first) {
      const ref = shallowRef(first)
      return { source: toInput(ref), get: () => ref.value, set: (value) => (ref.value = value) }
    },
    resource: (loader, options) => subject(() => useResource(loader, options as object)),
    task: (loader, options) => subject(() => useTask(loader, options)),
    query: (target, options) => subject(() => useQuery(target as never, options as never)),
    pagedQuery(target, options) {
      const list = subject(() => usePagedQuery(target, options as never))
      const watchMore: Probe['watch'] = (render) =>
        watchEffect(() => render(list.controls.more.value))
      return { ...list, watchMore }
    },
    fromPromise: (promise, options) => mount(() => ({ state: fromPromise(promise, options) })),
    view: (source) => mount(() => ({ state: toShallowRef(source) })),
    flush: () => nextTick(),
  }
}

describeConformance(
  'Vue, on a ref',
  harness((ref) => ref),
)
describeConformance(
  'Vue, on a getter',
  harness((ref) => () => ref.value),
)
