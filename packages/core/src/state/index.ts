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
export { equals } from './equals.js'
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
export { NoDataError } from './no-data-error.js'
export { rollback, setProgress, settle, startLoading, stopLoading } from './step.js'
export { toError } from './to-error.js'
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
