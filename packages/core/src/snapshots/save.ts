import type { QueryCache } from '../cache/cache-types.js'
import { isInScope, toScope } from '../cache/keys/target.js'
import type { QueryTargets } from '../cache/query-types.js'
import { storeOf } from '../cache/store/store.js'
import { answerOf, toSnapshot } from './answer.js'
import type { CacheSnapshot } from './format.js'

/**
 * The confirmed answers and failures of a cache, or of some targets, as plain data for `restoreCache`.
 * It holds no edit, placeholder or running load.
 */
export function saveCache(cache: QueryCache, targets?: QueryTargets): CacheSnapshot {
  const store = storeOf(cache)
  const scope = toScope(targets)
  const entries = store.call(() => store.select(scope, true))
  const chosen = entries.filter((entry) => entry.recipe || isInScope(scope, entry, false))
  return toSnapshot(chosen.flatMap((entry) => answerOf(entry) ?? []))
}
