export * from './state/index.js'

export type { Loader, LoaderContext, StreamContext } from './run/loader.js'
export type { ResourcePlugin, TaskPlugin } from './run/plugin.js'
export { createResource } from './resource/resource.js'
export type {
  InputOrManual,
  NoInputNeeded,
  Resource,
  ResourceControls,
  ResourceOptions,
} from './resource/resource-types.js'
export type { StateSource, SubscribeOptions } from './listeners/source.js'
export { createTask } from './task/task.js'
export type { Task, TaskControls, TaskOptions } from './task/task-types.js'

export { fromResult } from './loaders/from-result.js'
export { fromStream } from './loaders/from-stream.js'
export { HttpError } from './loaders/http-error.js'
export { readJson } from './loaders/read-json.js'

export { debounceInput } from './plugins/debounce.js'
export { refreshOnFocus } from './plugins/focus.js'
export { keepUnchanged } from './plugins/keep-unchanged.js'
export { markSlow, type SlowOptions } from './plugins/mark-slow.js'
export { onState } from './plugins/on-state.js'
export { pollEvery } from './plugins/poll.js'
export { refreshOnReconnect } from './plugins/reconnect.js'
export { retryOnError, type RetryOptions } from './plugins/retry.js'
export { timeoutAfter, TimeoutError } from './plugins/timeout.js'

export { toFailure } from './run/to-failure.js'
export { toResult } from './run/to-result.js'
export { sameValue } from './values/same-value.js'
export { inputKey } from './values/input-key.js'

export { createCache } from './cache/create-cache.js'
export { defineQuery } from './cache/define-query.js'
export {
  inspectCache,
  type CacheInspector,
  type EntryDetails,
  type EntryId,
} from './cache/inspect.js'
export { definePagedQuery } from './paging/define-paged-query.js'
export { persistCache, type Persistence, type PersistOptions } from './snapshots/persist.js'
export type { CacheStorage } from './snapshots/slot.js'
export { restoreCache } from './snapshots/restore.js'
export { saveCache } from './snapshots/save.js'
export type { CacheSnapshot } from './snapshots/format.js'
export { syncTabs } from './snapshots/tabs.js'
export type { CacheOptions, QueryCache } from './cache/cache-types.js'
export type {
  OneEntry,
  Query,
  QueryContext,
  QueryEntry,
  QueryOptions,
  QueryTarget,
  QueryTargets,
} from './cache/query-types.js'
export type { CacheEvent, EntryInfo, LoadCause, TargetInfo } from './cache/tool-types.js'
export type {
  InputIfNeeded,
  PeekOptions,
  QueryView,
  SharedViewOptions,
  ViewControls,
  ViewOptions,
} from './cache/view-types.js'
export type { EditEntries, RealReply, Write } from './cache/write-types.js'
export type { MoreState, PagedQuery, PageRequest, Paging } from './paging/paged-types.js'
export type { Edit } from './edits/edit.js'
export type { InputGetter, InputHint, InputSource } from './input/input-source.js'
