import { computed, signal, type ReadonlySignal } from '@preact/signals-core'
import { loading, toResult, type RemoteData } from '@tidemark/core'

/** A readonly signal that is loading until the promise settles. For inputs and aborts, use `resource`. */
export function fromPromise<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): ReadonlySignal<RemoteData<A, E>> {
  const state = signal<RemoteData<A, E>>(loading())
  void toResult(promise, options).then((result) => (state.value = result))
  return computed(() => state.value)
}
