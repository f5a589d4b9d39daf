import { NoDataError, type Loader, type LoaderContext, type StreamContext } from '@tidemark/core'
import { fromEvent, isObservable, takeUntil, type Observable } from 'rxjs'

/**
 * A loader that may also return an Observable. Each of its values shows as a success, an error keeps
 * the last value, an end with no value fails with `NoDataError`, and an abort unsubscribes.
 */
export interface RxLoader<I, A, E = never> {
  (input: I, context: LoaderContext): Observable<A> | PromiseLike<A> | A
  /** Carries a `fromResult` loader's own error for the compiler. It is never set. */
  readonly '~error'?: E
}

/** Shows each value, and settles when the stream ends, so that plugins see one load. */
async function follow<A>(values: Observable<A>, context: StreamContext<A>): Promise<A> {
  let last: [A] | undefined
  if (!context.signal.aborted) {
    await values.pipe(takeUntil(fromEvent(context.signal, 'abort'))).forEach((value) => {
      last = [value]
      context.emit(value)
    })
  }
  if (!last) throw new NoDataError('The stream ended with no value')
  return last[0]
}

/** The loader as core takes it. Anything but a function is passed on, for core to refuse. */
export function toLoader<I, A, E>(loader: RxLoader<I, A, E>): Loader<I, A, E> {
  if (typeof loader !== 'function') return loader
  // Core reads the loader's `length` and its own properties, which a proxy leaves in sight.
  return new Proxy(loader, {
    apply(_loader, _this, [input, context]: [I, StreamContext<A>]) {
      const answer = loader(input, context)
      return isObservable(answer) ? follow(answer, context) : answer
    },
  }) as Loader<I, A, E>
}
