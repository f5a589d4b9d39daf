import { computed, signal, type ReadonlySignal } from '@preact/signals-core'
import { failure, loading, success, toError, type RemoteData } from '@tidemark/core'

/** A readonly signal that is loading until the promise settles. For inputs and aborts, use `resource`. */
export function fromPromise<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): ReadonlySignal<RemoteData<A, E>>
export function fromPromise(
  promise: PromiseLike<unknown>,
  {
    catch: convert = toError,
  }: { readonly catch?: ((thrown: unknown) => unknown) | undefined } = {},
): unknown {
  if (!promise?.then) throw new TypeError(`Expected a promise, got ${typeof promise}`)
  const state = signal<RemoteData<unknown, unknown>>(loading())
  void Promise.resolve(promise)
    .then(success, (thrown) => failure(convert(thrown)))
    .catch((thrownByCatch) => failure(toError(thrownByCatch)))
    .then((result) => (state.value = result))
  return computed(() => state.value)
}
