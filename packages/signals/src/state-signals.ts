import { computed, untracked, type ReadonlySignal } from '@preact/signals-core'
import { isBusy, type RemoteData, type StateSource } from '@tidemark/core'
import { mirror, type ReadInputs } from './mirror.js'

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

type Controls = Record<string, (argument: unknown) => unknown>

/** What the user holds for a core resource, task or view: its state as signals, and its controls. */
export function toHandle<A, E>(
  source: StateSource<A, E>,
  readInputs?: ReadInputs,
): StateSignals<A, E> {
  const { state: _state, peek: _peek, subscribe: _subscribe, ...controls } = source
  const { state, recheck } = mirror(source, readInputs)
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
