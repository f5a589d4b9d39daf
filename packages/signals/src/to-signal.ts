import type { ReadonlySignal } from '@preact/signals-core'
import type { RemoteData, StateSource } from '@tidemark/core'
import { mirror } from './mirror.js'

// Each source gets one signal, so a render that asks again goes on watching it with no gap.
const views = /* @__PURE__ */ new WeakMap<object, ReadonlySignal<unknown>>()

/** A readonly signal of a core resource's or task's state. It watches while an effect depends on it. */
export function toSignal<A, E>(source: StateSource<A, E>): ReadonlySignal<RemoteData<A, E>> {
  if (!views.has(source)) views.set(source, mirror(source).state)
  return views.get(source) as ReadonlySignal<RemoteData<A, E>>
}
