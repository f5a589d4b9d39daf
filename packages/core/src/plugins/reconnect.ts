import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import { onEvent } from './page.js'
import { revalidate } from './revalidate.js'

/** Refreshes a watched resource when the browser comes back online, unless it is loading. */
export function refreshOnReconnect(): ResourcePlugin {
  return toPlugin({ watch: (engine) => onEvent('window', 'online', () => revalidate(engine)) })
}
