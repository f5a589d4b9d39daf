export { fromPromise } from './from-promise.js'
export { resource, type SvelteResource, type SvelteResourceOptions } from './resource.js'
export type { StateStore } from './state-store.js'
export { task, type SvelteTask } from './task.js'
