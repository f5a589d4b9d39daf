import { hasData, isFailure, type DataOf, type ErrorOf } from '@tidemark/core'
import { distinctUntilChanged, filter, map, pipe, type Observable } from 'rxjs'
import type { AnyState } from './infer.js'

/**
 * The data of each state that has some: refreshing, optimistic and a failure's kept data too. The
 * same data is not emitted twice in a row.
 */
export function onlyData(): <S extends AnyState>(source: Observable<S>) => Observable<DataOf<S>>
export function onlyData(): (source: Observable<AnyState>) => Observable<unknown> {
  return pipe(
    filter(hasData),
    map((state: AnyState) => state.data),
    distinctUntilChanged(Object.is),
  )
}

/** The error of each failure. An error that a busy state still holds is not emitted again. */
export function onlyErrors(): <S extends AnyState>(source: Observable<S>) => Observable<ErrorOf<S>>
export function onlyErrors(): (source: Observable<AnyState>) => Observable<unknown> {
  return pipe(
    filter(isFailure),
    map((state: AnyState) => state.error),
  )
}
