import type { Loader, LoaderContext } from '@tidemark/core'
import type { InteropObservable, Observable } from 'rxjs'
import { demandFunction } from './demand-function.js'
import { toLoader } from './observable-loader.js'

/**
 * A loader from a function that returns an Observable, for `defineQuery`, `definePagedQuery` and the
 * `send` of `cache.mutate`. An error fails the load, and an abort unsubscribes. A query shows each
 * value as a success; a page and a reply are the last value.
 *
 * @example
 * const user = defineQuery('user', fromObservable((id: number) => http.get<User>(`/users/${id}`)))
 */
export function fromObservable<A, I = void, C extends LoaderContext = LoaderContext>(
  fn: (input: I, context: C) => Observable<A> | InteropObservable<A>,
): Loader<I, A, never, C>
export function fromObservable(fn: (input: unknown, context: LoaderContext) => unknown): object {
  demandFunction('fromObservable', fn)
  return toLoader(fn)
}
