import { loading, success, toFailure, type LoaderContext, type RemoteData } from '@tidemark/core'
import { Observable } from 'rxjs'
import type { CatchOptions } from './catch-options.js'

type Work<A> = PromiseLike<A> | ((context: LoaderContext) => PromiseLike<A>)

/**
 * Emits loading, then the result, and completes. It is cold: a function is called for each
 * subscriber, with a signal that aborts if that subscriber leaves early.
 *
 * @example
 * const user$ = fromPromise(({ signal }) => fetchUser(1, { signal }))
 */
export function fromPromise<A, E = Error>(
  work: Work<A>,
  options?: CatchOptions<E>,
): Observable<RemoteData<A, E>>
export function fromPromise(work: Work<unknown>, options?: CatchOptions<unknown>): object {
  if (typeof work !== 'function' && !work?.then) {
    throw new TypeError(`Expected a promise or a function, got ${typeof work}`)
  }
  // It may reject before anyone subscribes, and is a failure then too.
  if (work instanceof Promise) work.catch(() => {})

  return new Observable((subscriber) => {
    let running: AbortController | undefined = new AbortController()
    const context: LoaderContext = {
      signal: running.signal,
      // A copy, since the function may report one object that it keeps changing.
      progress: (progress) => running && subscriber.next(loading({ ...progress })),
    }
    subscriber.add(() => running?.abort())
    subscriber.next(loading())
    if (subscriber.closed) return
    void new Promise((resolve) => resolve(typeof work === 'function' ? work(context) : work))
      .then(success, (thrown) => subscriber.closed || toFailure(thrown, options?.catch))
      .then((result) => {
        running = undefined
        subscriber.next(result)
        subscriber.complete()
      })
  })
}
