import { batch, computed, untracked } from '@preact/signals-core'
import {
  attempt,
  inputKey,
  type Paging,
  type PeekOptions,
  type Query,
  type QueryCache,
  type QueryView,
} from '@tidemark/core'
import { toGetter, toSource, type SignalOrGetter } from './input.js'
import type { ReadInputs } from './mirror.js'

/** The options of any query, as far as they are this package's business. */
export interface AnyOptions {
  readonly cache: QueryCache
  readonly input?: SignalOrGetter<unknown> | undefined
  readonly enabled?: SignalOrGetter<boolean> | undefined
}

/** Core's view, and the way to depend on what it follows. */
export interface OpenView {
  readonly view: QueryView<unknown, unknown, unknown> & Partial<Paging<unknown, unknown>>
  readonly readInputs: ReadInputs
}

const adopted = /* @__PURE__ */ new WeakSet<QueryCache>()

/** Keeps an effect that writes to the cache from depending on what the write reads, and repeating it. */
function adopt(cache: QueryCache): void {
  if (adopted.has(cache)) return
  adopted.add(cache)
  for (const name of ['mutate', 'updateData'] as const) {
    const call = cache[name] as (...args: unknown[]) => unknown
    Object.assign(cache, { [name]: (...args: unknown[]) => untracked(() => call(...args)) })
  }
}

/** Opens core's view of a query or an entry. Core judges whether the target is one. */
export function openView(target: object, options: AnyOptions): OpenView {
  if (typeof options?.cache?.view !== 'function') {
    throw new TypeError('Expected the option `cache`: make one with createCache(), and pass it')
  }
  const { cache, input, enabled, ...shared } = options
  adopt(cache)
  const readInput = toGetter('input', input)
  const readEnabled = toGetter('enabled', enabled)

  // One computed for both, so that the view never passes through a pair that did not exist.
  const inputs = computed((): PeekOptions => {
    const isEnabled = readEnabled?.() !== false
    if (!readInput) return { enabled: isEnabled }
    return { enabled: isEnabled, input: isEnabled ? readDeeply(readInput) : undefined }
  })
  const view = cache.view(target as Query<unknown, unknown, unknown>, {
    ...shared,
    input: readInput && toSource(() => inputs.value.input),
    enabled: readEnabled && toSource(() => inputs.value.enabled!),
    batch,
  })
  return { view, readInputs: () => inputs.value }
}

/** Reads every nested field too, as signals may stand behind them. A refused input is core's to show. */
function readDeeply(read: () => unknown): unknown {
  const input = read()
  attempt(() => inputKey(input))
  return input
}
