import {
  failure,
  getOrThrow,
  hasData,
  success,
  type NoDataError,
  type DataOf,
  type ErrorOf,
} from '@tidemark/core'
import { isLeft, tryCatch, type Either } from 'fp-ts/lib/Either.js'
import { isNone, none, some, type Option } from 'fp-ts/lib/Option.js'
import type { StateOf } from './infer.js'
import type { RemoteData } from './remote-data.js'

/** A left becomes a failure, and a right a success. */
export function fromEither<E, A>(either: Either<E, A>): RemoteData<E, A> {
  return isLeft(either) ? failure(either.left) : success(either.right)
}

/** `none` becomes a failure with `error`, and `some` a success. */
export function fromOption<E>(error: E): <A>(option: Option<A>) => RemoteData<E, A> {
  return (option) => (isNone(option) ? failure(error) : success(option.value))
}

/**
 * `getOrThrow` as an `Either`. A failure gives its error on the left, even if it kept its data; not
 * asked and loading give a `NoDataError` there.
 */
export function toEither<S extends StateOf>(state: S): Either<ErrorOf<S> | NoDataError, DataOf<S>>
export function toEither(state: StateOf): Either<unknown, unknown> {
  return tryCatch(
    () => getOrThrow(state),
    (error) => error,
  )
}

/** The data where `hasData`, a failure's last good data included, and otherwise `none`. */
export function toOption<S extends StateOf>(state: S): Option<DataOf<S>>
export function toOption(state: StateOf): Option<unknown> {
  return hasData(state) ? some(state.data) : none
}
