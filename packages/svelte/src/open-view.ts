import {
  attempt,
  inputKey,
  type Paging,
  type Query,
  type QueryCache,
  type QueryView,
} from '@tidemark/core'
import { adopt, getCache } from './cache-context.js'
import { follow } from './follow.js'
import { asServed } from './hydration.js'
import { toInput, type Input } from './input.js'
import { isServerRender } from './server-render.js'
import { toHandle } from './state-store.js'

/** The options of any query, as far as they are this package's business. */
export interface AnyOptions {
  readonly cache?: QueryCache | undefined
  readonly input?: unknown
  readonly enabled?: unknown
}

type View = QueryView<unknown, unknown, unknown> & Partial<Paging<unknown, unknown>>

/** Follows every nested field of a getter's value too. The box is new after a change in place. */
function followDeeply(get: () => unknown): Input {
  const { read, subscribe } = follow(() => {
    const input = get()
    // An input that cannot be compared is core's to show.
    attempt(() => inputKey(input))
    return [input]
  })
  return { read, subscribe: (hear) => subscribe((box) => hear((box as unknown[])[0])) }
}

/** The handle of a query or an entry, with `more` if it is paged. Call it untracked. */
export function openView(target: object, options: AnyOptions = {}): { readonly more?: object } {
  const cache = options.cache ? adopt(options.cache) : getCache()
  const input =
    typeof options.input === 'function'
      ? followDeeply(options.input as () => unknown)
      : toInput('input', options.input)
  const enabled = toInput('enabled', options.enabled)
  const view: View = cache.view(target as Query<unknown, unknown, unknown>, {
    ...options,
    input,
    enabled: enabled as never,
  })
  const handle = toHandle(isServerRender() ? view : asServed(view), [input, enabled])
  return Object.assign(handle, view.more && { more: toHandle(view.more, [input, enabled]) })
}
