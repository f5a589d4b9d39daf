export {
  hasData,
  isBusy,
  isEmpty,
  isFailure,
  isLoading,
  isNotAsked,
  isOptimistic,
  isRefreshing,
  isSuccess,
} from './ask.js'
export { attempt } from './attempt.js'
export { combine, combineAll } from './combine.js'
export { equals } from './equals.js'
export { fromWire } from './from-wire.js'
export type { DataOf, ErrorOf } from './infer.js'
export { isRemoteData } from './shape.js'
export { anyFailed, firstFailure, partition } from './list.js'
export {
  empty,
  failure,
  fromNullable,
  loading,
  notAsked,
  optimistic,
  refreshing,
  success,
  withMeta,
} from './make.js'
export { match } from './match.js'
export { NoDataError } from './no-data-error.js'
export { getOr, getOrElse, getOrThrow, progressRatio, throwIfFailure } from './read.js'
export { run } from './run.js'
export { rollback, setProgress, settle, startLoading, stopLoading } from './step.js'
export { toError } from './to-error.js'
export { toWire } from './to-wire.js'
export { flatMap, flatten, map, mapError, recover } from './transform.js'
export type {
  Failure,
  FailureWithData,
  FailureWithoutData,
  Loading,
  NotAsked,
  Optimistic,
  Outcome,
  Progress,
  Refreshing,
  RemoteData,
  Result,
  Success,
} from './types.js'
export type { Wire, WireError } from './wire.js'
