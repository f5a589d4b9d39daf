import { NoDataError, type Loader, type LoaderContext, type StreamContext } from '@tidemark/core'
import { fromEvent, NEVER, takeUntil, type InteropObservable, type Observable } from 'rxjs'
import { asObservable } from './as-observable.js'

/**
 * A loader that may also return an Observable. Each of its values shows as a success, an error keeps
 * the last value, an end with no value fails with `NoDataError`, and an abort unsubscribes.
 */
export interface RxLoader<I, A, E = never> {
  (input: I, context: LoaderContext): Observable<A> | PromiseLike<A> | A
  /** Carries a `fromResult` loader's own error for the compiler. It is never set. */
  readonly '~error'?: E
}

/** An `RxLoader`, or one that returns another library's Observable. */
export interface AnyRxLoader<I, A, E = never> {
  (input: I, context: LoaderContext): Observable<A> | InteropObservable<A> | PromiseLike<A> | A
  /** Carries a `fromResult` loader's own error for the compiler. It is never set. */
  readonly '~error'?: E
}

/**
 * Shows each value, and settles when the stream ends, so that plugins see one load. A `send` has no
 * context that can `emit`: it is never aborted, and needs no value to succeed.
 */
function follow<A>(values: Observable<A>, context?: StreamContext<A>): Promise<A | undefined> {
  return new Promise((resolve, reject) => {
    let last: [A] | undefined
    let final: [A] | undefined
    if (context?.signal.aborted) return
    // Heard from before the subscription on, as subscribing may itself cause the abort.
    const aborts = context ? fromEvent(context.signal, 'abort') : NEVER
    values.pipe(takeUntil(aborts)).subscribe({
      // A value waits a microtask to see whether it is the final one. That one is the promise's to
      // give, so that a single request ends with its answer, and is not taken for a live stream.
      next(value) {
        const held = (last = [value] as [A])
        queueMicrotask(() => held === final || context?.emit(value))
      },
      error: reject,
      complete() {
        final = last
        if (last || !context) resolve(last?.[0])
        else reject(new NoDataError('The stream ended with no value'))
      },
    })
  })
}

/** The loader as core takes it. Anything but a function is passed on, for core to refuse. */
export function toLoader<I, A, E>(loader: AnyRxLoader<I, A, E>): Loader<I, A, E> {
  if (typeof loader !== 'function') return loader
  // Core reads the loader's `length` and its own properties, which a proxy leaves in sight.
  return new Proxy(loader, {
    apply(_loader, self, args: [I, StreamContext<A>]) {
      const answer = loader.apply(self, args)
      const values = asObservable<A>(answer)
      return values ? follow(values, args[1] && 'emit' in args[1] ? args[1] : undefined) : answer
    },
  }) as Loader<I, A, E>
}
