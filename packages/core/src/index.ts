export * from './state/index.js'

export type { Loader, LoaderContext, StreamContext } from './engine/loader.js'
export type { ResourcePlugin, TaskPlugin } from './engine/plugin.js'
export { createResource } from './engine/resource.js'
export type {
  Edit,
  InputHint,
  InputOrManual,
  InputSource,
  NoInputNeeded,
  Resource,
  ResourceControls,
  ResourceOptions,
} from './engine/resource-types.js'
export type { StateSource, SubscribeOptions } from './engine/source.js'
export { createTask } from './engine/task.js'
export type { Task, TaskControls, TaskOptions } from './engine/task-types.js'

export { fromResult } from './loaders/from-result.js'
export { fromStream } from './loaders/from-stream.js'
export { HttpError } from './loaders/http-error.js'
export { readJson } from './loaders/read-json.js'

export { debounceInput } from './plugins/debounce.js'
export { refreshOnFocus } from './plugins/focus.js'
export { pollEvery } from './plugins/poll.js'
export { refreshOnReconnect } from './plugins/reconnect.js'
export { retryOnError, type RetryOptions } from './plugins/retry.js'
export { timeoutAfter, TimeoutError } from './plugins/timeout.js'
