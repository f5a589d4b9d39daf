import type { QueryCache } from '../cache/cache-types.js'
import { storeOf } from '../cache/store/store.js'
import { equals } from '../state/equals.js'
import { success } from '../state/make.js'
import type { Result } from '../state/types.js'
import type { WireError } from '../state/wire.js'
import { merge, wasCleared } from './merge.js'
import { openSnapshot } from './open.js'

/**
 * Takes in what `saveCache` gave, where it is newer than what the cache knows. No query has to be
 * defined yet. A malformed snapshot changes nothing, and gives a failure that names the wrong field.
 */
export function restoreCache(cache: QueryCache, snapshot: unknown): Result<void, WireError> {
  const store = storeOf(cache)
  const opened = openSnapshot(snapshot)
  if (opened.status === 'failure') return opened
  const skew = (store.skew = Math.max(store.skew, opened.data.savedAt - Date.now()))
  store.call(() => {
    for (const saved of opened.data.answers) {
      const answer = { ...saved, at: saved.at - skew, dataAt: saved.dataAt - skew }
      if (wasCleared(store, answer)) continue
      const entry = merge(store, answer)
      entry.served = equals(entry.confirmed, answer.state) ? entry.confirmed : answer.state
    }
    store.redrawBorrowers()
  })
  return success(undefined)
}
