import { failure, loading, success, toError, type RemoteData } from '@tidemark/core'
import { shallowReadonly, shallowRef, type ShallowRef } from 'vue'

/** A readonly ref that is loading until the promise settles. For inputs and aborts, use `useResource`. */
export function fromPromise<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): Readonly<ShallowRef<RemoteData<A, E>>>
export function fromPromise(
  promise: PromiseLike<unknown>,
  {
    catch: convert = toError,
  }: { readonly catch?: ((thrown: unknown) => unknown) | undefined } = {},
): unknown {
  if (!promise?.then) throw new TypeError(`Expected a promise, got ${typeof promise}`)
  const state = shallowRef<RemoteData<unknown, unknown>>(loading())
  void Promise.resolve(promise)
    .then(success, (thrown) => failure(convert(thrown)))
    .catch((thrownByCatch) => failure(toError(thrownByCatch)))
    .then((result) => (state.value = result))
  return shallowReadonly(state)
}
