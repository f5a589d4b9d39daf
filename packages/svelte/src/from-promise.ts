import { loading, toResult, type RemoteData } from '@tidemark/core'
import { fromStore, writable } from 'svelte/store'
import type { StateStore } from './state-store.js'

/**
 * A store, with `current` for runes, that is loading until the promise settles. For inputs and
 * aborts, use `resource`.
 */
export function fromPromise<A, E = Error>(
  promise: PromiseLike<A>,
  options?: { readonly catch?: ((thrown: unknown) => E) | undefined },
): StateStore<A, E>
export function fromPromise(promise: PromiseLike<unknown>, options?: object): object {
  const { subscribe, set } = writable<RemoteData<unknown, unknown>>(loading())
  void toResult(promise, options).then(set)
  return Object.assign(fromStore({ subscribe }), { subscribe })
}
