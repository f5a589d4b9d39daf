import { onEvent } from '../platform/page.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'

/** Refreshes what is watched when the browser comes back online, unless it is loading. */
export function refreshOnReconnect(): ResourcePlugin {
  return toPlugin({
    name: 'refreshOnReconnect',
    watch: (port) => onEvent('window', 'online', () => port.revalidate('reconnect')),
  })
}
