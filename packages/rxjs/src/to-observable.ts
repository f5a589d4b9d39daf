import type { RemoteData, StateSource } from '@tidemark/core'
import { Observable } from 'rxjs'

/**
 * The states of a core resource or task. Each subscriber watches it and hears the latest state at
 * once. It completes when the source is disposed.
 */
export function toObservable<A, E>(source: StateSource<A, E>): Observable<RemoteData<A, E>> {
  return new Observable((subscriber) =>
    source.subscribe((state) => subscriber.next(state), { onDispose: () => subscriber.complete() }),
  )
}
