import { leave, listen } from '../listeners/listeners.js'
import { toPlugin } from '../run/hooks.js'
import type { ResourcePlugin } from '../run/plugin.js'
import type { RemoteData } from '../state/types.js'
import { isHidden, onEvent } from './page.js'
import { revalidate } from './revalidate.js'
import { after, checkAmount } from './timer.js'

/**
 * Refreshes a watched resource `ms` after it comes to rest, on a failure too. A function chooses the
 * time from that state, and stops the polling with `undefined`. A poll that falls due while the page
 * is hidden waits until it shows again.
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
    watch(engine) {
      let stop: (() => void) | undefined

      const listener = listen(engine, (state) => {
        // The clock runs on under an edit; the engine holds back a poll that falls due.
        if (state.status === 'optimistic') return
        stop?.()
        if (state.status !== 'success' && state.status !== 'failure') return
        const time = typeof ms === 'function' ? ms(state as RemoteData<A, E>) : ms
        if (time === undefined) return

        const poll = (): void => {
          stop?.()
          if (isHidden()) stop = onEvent('document', 'visibilitychange', poll)
          // A stream is still delivering, and may end without another state.
          else if (engine.job) stop = after(time, poll)
          else revalidate(engine)
        }
        stop = after(checkAmount('the poll time', time), poll)
      })

      return () => {
        leave(listener)
        stop?.()
      }
    },
  })
}
