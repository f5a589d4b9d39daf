import { computed, signal, untracked, type ReadonlySignal } from '@preact/signals-core'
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
  const change = signal<unknown>(last, {
    watched: () => (stop = source.subscribe(recheck)),
    unwatched: () => stop(),
  })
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

type Controls = Record<string, (argument: unknown) => unknown>

/** What the user holds for a core resource or task: its state as signals, and its controls. */
export function toHandle<A, E>(
  source: StateSource<A, E>,
  input?: ReadonlySignal<unknown>,
): StateSignals<A, E> {
  const { state: _state, peek: _peek, subscribe: _subscribe, ...controls } = source
  const [state, recheck] = mirror(source, input)
  const handle: StateSignals<A, E> & Record<string, unknown> = {
    state,
    data: computed(() => state.value.data),
    error: computed(() => state.value.error),
    busy: computed(() => isBusy(state.value)),
  }
  for (const name in controls) {
    // A control may call the user's code at once, and what that reads is not the calling effect's.
    handle[name] = (argument: unknown): unknown => {
      const result = untracked(() => (controls as Controls)[name]!(argument))
      recheck()
      return result
    }
  }
  return handle
}
