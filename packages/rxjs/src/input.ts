import type { InputSource } from '@tidemark/core'
import { catchError, EMPTY, tap, throwError } from 'rxjs'
import { asObservable } from './as-observable.js'

/**
 * An option such as `input` as core follows it. Core subscribes anew to read an unwatched one, so an
 * error is let through to RxJS's report only once until the next value. What is no Observable is
 * passed on, for core to judge.
 */
export function toSource<T>(option: unknown): InputSource<T> {
  let reported = false
  const values = asObservable<T>(option)?.pipe(
    tap(() => (reported = false)),
    catchError((thrown: unknown) => {
      if (reported) return EMPTY
      reported = true
      return throwError(() => thrown)
    }),
  )
  return values ?? (option as InputSource<T>)
}
