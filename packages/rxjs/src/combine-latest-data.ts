import { combine, type RemoteData, type DataOf, type ErrorOf } from '@tidemark/core'
import { combineLatest, isObservable, map, of, type Observable, type ObservedValueOf } from 'rxjs'
import { asObservable } from './as-observable.js'
import type { AnyState } from './infer.js'

type Stream = Observable<AnyState>

/** A tuple, an array or a record of streams of states. */
type Streams<T> = readonly Stream[] | [] | (object & Record<keyof T, Stream>)

type PartOf<T> = T extends readonly unknown[] ? T[number] : T[keyof T]

/**
 * Joins the latest states of a tuple, an array or a record of streams, as core's `combine` does. It
 * first emits once each of them has.
 *
 * @example
 * const page$ = combineLatestData({ user: user.state$, todos: todos.state$ })
 */
export function combineLatestData<T extends Streams<T>>(
  sources: T,
): Observable<
  RemoteData<
    { -readonly [K in keyof T]: DataOf<ObservedValueOf<T[K]>> },
    ErrorOf<ObservedValueOf<PartOf<T>>>
  >
>
export function combineLatestData(sources: object): Stream {
  if (!sources || typeof sources !== 'object' || isObservable(sources)) {
    const got = isObservable(sources) ? 'one Observable' : typeof sources
    throw new TypeError(`Expected an array or a record of Observables, got ${got}`)
  }
  const keys = Object.keys(sources)
  const streams = Object.values(sources).map((stream: unknown, at) => {
    const states = asObservable<AnyState>(stream)
    if (states) return states
    throw new TypeError(`Expected an Observable of states at ${keys[at]}, got ${typeof stream}`)
  })
  // With no sources `combineLatest` emits nothing, where `combine` gives a success.
  return (streams.length ? combineLatest(streams) : of([])).pipe(
    map((states: AnyState[]) =>
      Array.isArray(sources)
        ? combine(states)
        : combine(Object.fromEntries(keys.map((key, at) => [key, states[at]!]))),
    ),
  )
}
