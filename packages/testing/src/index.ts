export {
  assertEmpty,
  assertFailure,
  assertSuccess,
  assertSuccessTyped,
  assertSuccessWhich,
} from './assertions.js'
export { manualLoader, type ManualCall, type ManualLoader } from './manual-loader.js'
export { manualQuery } from './manual-query.js'
export { record, type Recording } from './record.js'
