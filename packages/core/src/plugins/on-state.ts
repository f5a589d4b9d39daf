import { demand } from '../checks/demand.js'
import { toPlugin } from '../run/hooks.js'
import type { TaskPlugin } from '../run/plugin.js'
import type { RemoteData } from '../state/types.js'

/**
 * Tells `hear` of each state that a resource, a task or a view shows, without watching it. It is for
 * logs and tools; for a whole cache there is `cache.subscribe`.
 */
export function onState(hear: (state: RemoteData<unknown, unknown>) => void): TaskPlugin {
  demand(typeof hear === 'function', 'onState to get a function', hear)
  return toPlugin({ name: 'onState', hear })
}
