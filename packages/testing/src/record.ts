import { show } from './show.js'

type StatusOf<S> = S extends { readonly status: infer Status } ? Status : undefined

/** What {@link record} has heard. Both arrays grow as more is heard. */
export interface Recording<S> {
  /** Every state heard, oldest first. */
  readonly states: readonly S[]
  /** The `status` of each of those. */
  readonly statuses: readonly StatusOf<S>[]
  /** Unsubscribes. What was heard stays. */
  readonly stop: () => void
}

/**
 * Subscribes to a resource, task, Observable, signal or store, and collects what it emits. Like
 * any subscriber, it starts a resource.
 *
 * @example
 * const heard = record(user)
 * await user.settled()
 * heard.statuses // ['loading', 'success']
 */
export function record<S>(source: {
  subscribe(listener: (state: S) => void): (() => void) | { unsubscribe(): void }
}): Recording<S> {
  if (typeof source?.subscribe !== 'function') {
    throw new TypeError(`Expected something with a subscribe method, but got ${show(source)}`)
  }
  const states: S[] = []
  const statuses: StatusOf<S>[] = []
  const subscription = source.subscribe((state) => {
    states.push(state)
    statuses.push((state as { status?: unknown } | undefined)?.status as StatusOf<S>)
  })
  let stopped = false

  function stop(): void {
    if (stopped) return
    stopped = true
    if (typeof subscription === 'function') subscription()
    else subscription.unsubscribe()
  }

  return { states, statuses, stop }
}
