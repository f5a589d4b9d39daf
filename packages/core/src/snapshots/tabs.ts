import type { QueryCache } from '../cache/cache-types.js'
import { fromInfo } from '../cache/keys/target.js'
import { clearScope, invalidateScope } from '../cache/store/operations.js'
import { storeOf } from '../cache/store/store.js'
import type { CacheEvent, TargetInfo } from '../cache/tool-types.js'
import { mayHaveArrived } from '../cache/writes/write.js'

/** What one tab tells the others. Tabs may run different releases, so this only ever gains fields. */
interface Message {
  readonly tidemark: 'invalidate' | 'clear'
  /** Left out, it is everything. */
  readonly targets?: readonly TargetInfo[] | undefined
  readonly reload?: boolean
}

function toMessage(event: CacheEvent): Message | undefined {
  if (event.type === 'written') {
    return mayHaveArrived(event.ending)
      ? { tidemark: 'invalidate', targets: event.targets }
      : undefined
  }
  if ((event.type !== 'invalidate' && event.type !== 'clear') || event.fromTab) return undefined
  return { tidemark: event.type, targets: event.targets, reload: 'reload' in event && event.reload }
}

function isTarget(value: Partial<TargetInfo> | undefined): boolean {
  return typeof value?.name === 'string' && typeof (value.key ?? '') === 'string'
}

/** Other programs may use the channel too. */
function isMessage(value: Partial<Message> | undefined): value is Message {
  if (value?.tidemark !== 'invalidate' && value?.tidemark !== 'clear') return false
  const { targets = [] } = value
  return Array.isArray(targets) && Array.from(targets).every(isTarget)
}

/**
 * Has the app's other tabs invalidate or clear what this one writes, invalidates or clears. No data
 * crosses. On a server it does nothing. Returns the way to stop.
 */
export function syncTabs(
  cache: QueryCache,
  { channel = 'tidemark' }: { readonly channel?: string | undefined } = {},
): () => void {
  const store = storeOf(cache)
  if (store.server || typeof BroadcastChannel === 'undefined') return () => {}

  const tabs: BroadcastChannel & { unref?: () => void } = new BroadcastChannel(channel)
  tabs.addEventListener('message', ({ data }) => {
    if (!isMessage(data)) return
    const scope = data.targets?.map(fromInfo)
    store.call(() => {
      if (data.tidemark === 'clear') clearScope(store, scope, data.reload !== false, true)
      else void invalidateScope(store, scope, true)
    })
  })
  // In Node an open channel would keep the process alive.
  tabs.unref?.()
  const unsubscribe = cache.subscribe((event) => {
    const message = toMessage(event)
    if (message && message.targets?.length !== 0) tabs.postMessage(message)
  })
  return () => {
    unsubscribe()
    tabs.close()
  }
}
