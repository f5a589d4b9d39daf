import { loading, NoDataError, settle, success, toFailure, type RemoteData } from '@tidemark/core'
import { catchError, defer, map, of, startWith, throwIfEmpty, type Observable } from 'rxjs'
import type { CatchOptions } from './catch-options.js'

/**
 * Emits loading, then a success for each value. An error becomes a failure that keeps the last
 * value, and the stream completes; so does an end with no value, with `NoDataError`.
 *
 * @example
 * const price$ = ticks$.pipe(toRemoteData())
 */
export function toRemoteData<E = Error>(
  options?: CatchOptions<E>,
): <A>(source: Observable<A>) => Observable<RemoteData<A, E>>
export function toRemoteData(
  options?: CatchOptions<unknown>,
): (source: Observable<unknown>) => Observable<RemoteData<unknown, unknown>> {
  return (source) =>
    defer(() => {
      let last: RemoteData<unknown, unknown> = loading()
      return source.pipe(
        throwIfEmpty(() => new NoDataError('The stream ended with no value')),
        map((value) => (last = success(value))),
        catchError((thrown) => of(settle(last, toFailure(thrown, options?.catch)))),
        startWith(last),
      )
    })
}
