import { checkAmount } from '../checks/check-amount.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import type { RemoteData } from '../state/types.js'
import { Poller, type Interval } from './poller.js'

/**
 * Refreshes what is watched `ms` after its last answer or failure. A function chooses the time from
 * that state, and stops the polling with `undefined`. A poll that falls due while the page is hidden
 * waits until it shows again.
 *
 * @example
 * pollEvery((state) => (state.data?.done ? undefined : 1_000))
 */
export function pollEvery<A = unknown, E = unknown>(
  ms: number | undefined | ((state: RemoteData<A, E>) => number | undefined),
): ResourcePlugin<A, NoInfer<E>> {
  // `E` comes only from an annotation. When the compiler reads this call it has yet to settle the
  // resource's error type, and would infer one that the resource then refuses.
  if (typeof ms !== 'function') checkAmount('the poll time', ms ?? 0)

  return toPlugin({
    name: 'pollEvery',
    watch(port) {
      const poller = (port.poller ??= new Poller(port)) as Poller
      poller.count(ms as Interval, 1)
      return () => poller.count(ms as Interval, -1)
    },
  })
}
