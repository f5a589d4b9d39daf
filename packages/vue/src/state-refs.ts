import { equals, isBusy, type RemoteData, type StateSource } from '@tidemark/core'
import { computed, shallowRef, unref, type ComputedRef, type Ref } from 'vue'

/** A state and its parts, as readonly refs. Each notifies only when it changes; none proxies data. */
export interface StateRefs<A, E = Error> {
  /** The whole state. Narrow it by `status`, in templates too. */
  readonly state: ComputedRef<RemoteData<A, E>>
  /** Whatever there is to show, a failure's last good data included. */
  readonly data: ComputedRef<A | undefined>
  /** The error of a failure, also while it is being tried again. */
  readonly error: ComputedRef<E | undefined>
  /** Whether the state is loading, refreshing or optimistic. */
  readonly busy: ComputedRef<boolean>
}

/**
 * A ref of the source's state, and the listener that has it read again. It renders from `peek` and
 * depends on `input` itself, so it never lags behind the input while Vue's watchers wait to run.
 */
export function mirror<A, E>(
  source: StateSource<A, E>,
  input?: Ref<unknown>,
): [state: StateRefs<A, E>['state'], hear: () => void] {
  const news = shallowRef<object>()
  const state = computed<RemoteData<A, E>>((last) => {
    // Read only to depend on them.
    unref(input)
    unref(news)
    const next = source.peek?.() ?? source.state
    return last && equals(last, next) ? last : next
  })
  return [state, () => (news.value = {})]
}

/** The refs of a state's parts. */
export function toStateRefs<A, E>(state: StateRefs<A, E>['state']): StateRefs<A, E> {
  return {
    state,
    data: computed(() => state.value.data),
    error: computed(() => state.value.error),
    busy: computed(() => isBusy(state.value)),
  }
}
