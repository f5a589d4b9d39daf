export { CacheProvider, useCache, type CacheProviderProps } from './cache-provider.js'
export { usePagedQuery, type UsePagedQueryReturn } from './use-paged-query.js'
export { useQuery, type UseQueryReturn } from './use-query.js'
export { useRemoteData } from './use-remote-data.js'
export { useResource, type UseResourceOptions, type UseResourceReturn } from './use-resource.js'
export type { StateParts } from './use-state-parts.js'
export {
  useSuspenseQuery,
  type UseSuspenseQueryOptions,
  type UseSuspenseQueryReturn,
} from './use-suspense-query.js'
export { useTask, type UseTaskReturn } from './use-task.js'
export type { UseQueryOptions } from './use-view.js'
