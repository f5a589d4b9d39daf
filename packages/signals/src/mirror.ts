import { computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core'
import { equals, type RemoteData, type StateSource } from '@tidemark/core'

/** Reads the signals that a state depends on, and gives their values as the options of `peek`. */
export type ReadInputs = () => object

/** A source's state as a signal. */
export interface Mirror<A, E> {
  readonly state: ReadonlySignal<RemoteData<A, E>>
  /**
   * Has it look again. A peeked state can go out of date with nothing announced, as when a reset
   * drops a load that had not begun.
   */
  readonly recheck: () => void
}

/**
 * Mirrors a source, and watches it while an effect depends on the signal. The signal depends on the
 * inputs itself, and peeks for their values, so no effect sees a new input beside the old state.
 */
export function mirror<A, E>(
  source: StateSource<A, E> & { readonly peek?: (inputs?: object) => RemoteData<A, E> },
  readInputs?: ReadInputs,
): Mirror<A, E> {
  let stop: (() => void) | undefined
  let last = source.state

  const version = signal(
    {},
    {
      watched: () => (stop = source.subscribe(recheck)),
      unwatched() {
        stop?.()
        stop = undefined
        expire()
      },
    },
  )
  function expire(): void {
    version.value = {}
  }
  function recheck(): void {
    if (last !== source.state) expire()
  }

  const state = computed(() => {
    // Inputs come first: while one throws, nothing else is depended on, so it is thrown only once.
    const inputs = readInputs?.()
    version.valueOf()
    // Unwatched, it hears of no change, since a source would hold on to a listener. So it keeps
    // nothing for the next read.
    if (!stop) expire()
    // Peeking may call the user's `sameInput` or `placeholder`, and what those read is no input.
    const next = untracked(() => source.peek?.(inputs) ?? source.state)
    return equals(last, next) ? last : (last = next)
  })
  return { state, recheck }
}
