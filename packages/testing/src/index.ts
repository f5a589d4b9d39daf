export { manualLoader, type ManualCall, type ManualLoader } from './manual-loader.js'
export { record, type Recording } from './record.js'
