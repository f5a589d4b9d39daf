import type { Runner } from '../run/job.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import type { Outcome, RemoteData } from '../state/types.js'
import type { QueryCache } from './cache-types.js'
import { refresh, releaseViews } from './entries/controls.js'
import type { Entry } from './entries/entry.js'
import { causeOf, describeEntry } from './entries/present.js'
import { fromInfo, nameOf, toTarget } from './keys/target.js'
import type { QueryContext, QueryTarget } from './query-types.js'
import { clearScope, invalidateScope } from './store/operations.js'
import { storeOf } from './store/store.js'
import type { EntryInfo, LoadCause } from './tool-types.js'

/** An entry's identity, as the cache's events give it. */
export interface EntryId {
  readonly name: string
  /** The `inputKey` of its input. */
  readonly key: string
}

/** All that a tool can know of an entry. */
export interface EntryDetails extends EntryInfo, EntryId {
  /** Unknown for a restored entry that nothing has named yet. */
  readonly freshFor: number | undefined
  /** Of the load that is due or running, if there is one. */
  readonly cause: LoadCause | undefined
  /** Whether its state is one that `hold` put there. */
  readonly held: boolean
}

/** A cache as tools reach it: by name and key, with no query at hand. Looking changes nothing. */
export interface CacheInspector {
  /** Every entry, restored ones that nothing has named yet included. */
  readonly entries: () => EntryDetails[]
  readonly entry: (id: EntryId) => EntryDetails | undefined
  /** Loads it now. An entry that is gone, or knows no loader yet, gives not asked. */
  readonly refresh: (id: EntryId) => Promise<Outcome<unknown, unknown>>
  readonly invalidate: (id: EntryId) => Promise<void>
  readonly clear: (id: EntryId) => void
  /** Shows `state` in place of the entry's own, until it is called with `undefined`. */
  readonly hold: (id: EntryId, state: RemoteData<unknown, unknown> | undefined) => void
  /** Has this cache load a query with another loader. Its options and plugins still apply. */
  readonly replaceLoader: (
    query: QueryTarget,
    loader: (input: never, context: QueryContext) => unknown,
  ) => void
}

function detailsOf(entry: Entry): EntryDetails {
  const { key, recipe, held } = entry
  const cause = causeOf(entry)
  return { ...describeEntry(entry), key, freshFor: recipe?.freshFor, cause, held: !!held }
}

/** Opens a cache to devtools and test kits. An app has no need of it. */
export function inspectCache(cache: QueryCache): CacheInspector {
  const store = storeOf(cache)
  const find = ({ name, key }: EntryId): Entry | undefined => store.peek(name, key)
  return {
    entries: () => store.select(undefined, true).filter(find).map(detailsOf),
    entry(id) {
      const entry = find(id)
      return entry && detailsOf(entry)
    },
    refresh(id) {
      const entry = find(id)
      const outcome = entry?.recipe ? store.call(() => refresh(entry)) : Promise.resolve(notAsked())
      return outcome as Promise<Outcome<unknown, unknown>>
    },
    invalidate: (id) => store.call(() => invalidateScope(store, [fromInfo(id)])),
    clear: (id) => store.call(() => clearScope(store, [fromInfo(id)], true)),
    hold(id, state) {
      const entry = find(id)
      entry?.act(() => {
        entry.held = state as AnyState | undefined
        releaseViews(entry)
      })
    },
    replaceLoader: (query, loader) =>
      store.replaceLoader(nameOf(toTarget(query)), loader as unknown as Runner),
  }
}
