export { mountDevtools, type DevtoolsOptions } from './mount.js'
export { trace } from './trace.js'
