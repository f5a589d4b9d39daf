import { computed, signal, type ReadonlySignal } from '@preact/signals-core'
import { equals, isBusy, type RemoteData, type StateSource } from '@tidemark/core'

/** A state and its parts, as readonly signals. Each notifies only when it changes. */
export interface StateSignals<A, E = Error> {
  /** The whole state. Narrow it by `status`. */
  readonly state: ReadonlySignal<RemoteData<A, E>>
  /** Whatever there is to show, a failure's last good data included. */
  readonly data: ReadonlySignal<A | undefined>
  /** The error of a failure, also while it is being tried again. */
  readonly error: ReadonlySignal<E | undefined>
  /** Whether the state is loading, refreshing or optimistic. */
  readonly busy: ReadonlySignal<boolean>
}

/**
 * A signal of the source's state, which watches the source while an effect depends on it. It reads
 * from `peek` and depends on `input` itself, so no effect sees a new input beside the old state.
 */
export function mirror<A, E>(
  source: StateSource<A, E>,
  input?: ReadonlySignal<unknown>,
): ReadonlySignal<RemoteData<A, E>> {
  let stop: () => void
  let last = source.state
  const heard = signal(last, {
    watched: () => (stop = source.subscribe(() => {})),
    unwatched: () => stop(),
  })
  source.subscribe((state) => (heard.value = state), { passive: true })

  return computed(() => {
    void input?.value
    const announced = heard.value
    const next = source.peek?.() ?? announced
    return equals(last, next) ? last : (last = next)
  })
}

/** The signals of a state's parts. */
export function toStateSignals<A, E>(state: ReadonlySignal<RemoteData<A, E>>): StateSignals<A, E> {
  return {
    state,
    data: computed(() => state.value.data),
    error: computed(() => state.value.error),
    busy: computed(() => isBusy(state.value)),
  }
}
