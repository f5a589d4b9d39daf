import { computed, signal, type ReadonlySignal } from '@preact/signals-core'
import { equals, type RemoteData, type StateSource } from '@tidemark/core'

/**
 * A signal of the source's state, which watches the source while an effect depends on it. It reads
 * from `peek` and depends on `input` itself, so no effect sees a new input beside the old state.
 *
 * Beside it comes the way to have it look again. A peeked state can go out of date with nothing
 * announced, as when a reset drops a load that had not begun.
 */
export function mirror<A, E>(
  source: StateSource<A, E>,
  input?: ReadonlySignal<unknown>,
): [state: ReadonlySignal<RemoteData<A, E>>, recheck: () => void] {
  let stop: () => void
  let last = source.state
  const recheck = (): unknown => last === source.state || (change.value = {})
  const change = signal(
    {},
    {
      watched() {
        stop = source.subscribe(() => {})
        recheck()
      },
      unwatched: () => stop(),
    },
  )
  source.subscribe(recheck, { passive: true })

  const state = computed(() => {
    // Read only to depend on them.
    input?.valueOf()
    change.valueOf()
    const next = source.peek?.() ?? source.state
    return equals(last, next) ? last : (last = next)
  })
  return [state, recheck]
}
