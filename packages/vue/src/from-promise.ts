import { loading, toResult, type RemoteData } from '@tidemark/core'
import { shallowReadonly, shallowRef, type ShallowRef } from 'vue'

/** A readonly ref that is loading until the promise settles. For inputs and aborts, use `useResource`. */
export function fromPromise<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): Readonly<ShallowRef<RemoteData<A, E>>> {
  const state = shallowRef<RemoteData<A, E>>(loading())
  void toResult(promise, options).then((result) => (state.value = result))
  return shallowReadonly(state)
}
