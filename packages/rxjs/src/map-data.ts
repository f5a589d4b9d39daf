import {
  flatMap,
  hasData,
  map as mapState,
  type RemoteData,
  type DataOf,
  type ErrorOf,
} from '@tidemark/core'
import {
  EMPTY,
  filter,
  from,
  map,
  mergeMap,
  Observable,
  of,
  Subject,
  takeUntil,
  type ObservableInput,
  type ObservedValueOf,
  type OperatorFunction,
} from 'rxjs'
import { demandFunction } from './demand-function.js'
import type { AnyState } from './infer.js'

/** An operator made outside a `pipe`: it takes any states of `A`, and adds `F` to their errors. */
type Reusable<A, B, F = never> = <S extends RemoteData<A, unknown>>(
  source: Observable<S>,
) => Observable<RemoteData<B, ErrorOf<S> | F>>

/**
 * Transforms the data of each state that has some, as core's `map` does.
 *
 * @example
 * const name$ = user$.pipe(mapData((user) => user.name))
 */
export function mapData<S extends AnyState, B>(
  fn: (data: DataOf<S>) => B,
): OperatorFunction<S, RemoteData<B, ErrorOf<S>>>
/** `mapData` for an annotated function, as an operator that you can keep and reuse. */
export function mapData<A, B>(fn: (data: A) => B): Reusable<A, B>
export function mapData(fn: (data: unknown) => unknown): OperatorFunction<AnyState, AnyState> {
  demandFunction('mapData', fn)
  return map((state) => mapState(state, fn))
}

/**
 * Goes on from the data to another stream of states, and joins the two as core's `flatMap` does. The
 * inner stream restarts only when the data changes, so it lives through a refresh of the outer one.
 *
 * @example
 * const author$ = book$.pipe(switchMapData((book) => fromPromise(() => fetchUser(book.authorId))))
 */
export function switchMapData<S extends AnyState, O extends ObservableInput<AnyState>>(
  project: (data: DataOf<S>) => O,
): OperatorFunction<
  S,
  RemoteData<DataOf<ObservedValueOf<O>>, ErrorOf<S> | ErrorOf<ObservedValueOf<O>>>
>
/** `switchMapData` for an annotated function, as an operator that you can keep and reuse. */
export function switchMapData<A, O extends ObservableInput<AnyState>>(
  project: (data: A) => O,
): Reusable<A, DataOf<ObservedValueOf<O>>, ErrorOf<ObservedValueOf<O>>>
export function switchMapData(
  project: (data: unknown) => ObservableInput<AnyState>,
): OperatorFunction<AnyState, AnyState> {
  demandFunction('switchMapData', project)
  return (source) =>
    new Observable((subscriber) => {
      let outer: AnyState | undefined
      let inner: AnyState | undefined
      let turns = 0
      const switches = new Subject<void>()
      const joined = (): AnyState => flatMap(outer!, () => inner!)

      /** Shows a state whose data is unchanged over the running inner stream, and lets others pass. */
      function needsSwitch(state: AnyState): boolean {
        const kept = outer && hasData(outer) && hasData(state) && Object.is(outer.data, state.data)
        outer = state
        if (!kept) inner = undefined
        else if (inner) subscriber.next(joined())
        return !kept
      }

      /**
       * `switchMap`'s work, but for a source that emits again during the switch, from the old
       * stream's teardown or from `project`. There `switchMap` lets the older state win.
       */
      function switchTo(state: AnyState): Observable<AnyState> {
        const turn = ++turns
        const overtaken = (): boolean => turn !== turns || subscriber.closed
        switches.next()
        if (overtaken()) return EMPTY
        const states = hasData(state) ? project(state.data) : of(state)
        return overtaken() ? EMPTY : from(states).pipe(takeUntil(switches))
      }

      source
        .pipe(
          filter(needsSwitch),
          mergeMap(switchTo),
          map((state) => {
            inner = state
            return joined()
          }),
        )
        .subscribe(subscriber)
    })
}
