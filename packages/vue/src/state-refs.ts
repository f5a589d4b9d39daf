import { equals, isBusy, type RemoteData, type StateSource } from '@tidemark/core'
import { computed, shallowRef, unref, type Ref, type ShallowRef } from 'vue'

/** A state and its parts, as readonly refs. Each notifies only when it changes; none proxies data. */
export interface StateRefs<A, E = Error> {
  /** The whole state. Narrow it by `status`, in templates too. */
  readonly state: Readonly<ShallowRef<RemoteData<A, E>>>
  /** Whatever there is to show, a failure's last good data included. */
  readonly data: Readonly<ShallowRef<A | undefined>>
  /** The error of a failure, also while it is being tried again. */
  readonly error: Readonly<ShallowRef<E | undefined>>
  /** Whether the state is loading, refreshing or optimistic. */
  readonly busy: Readonly<ShallowRef<boolean>>
}

/**
 * Refs of the source's state, and the listener that has them read again. They render from `peek` and
 * depend on the input itself, so they never lag behind it while Vue's watchers wait to run.
 */
export function mirror<A, E>(
  source: StateSource<A, E>,
  trackInput?: () => void,
): [refs: StateRefs<A, E>, hear: () => void] {
  // Vue schedules whatever may depend on a change. With news of its own, `data` spares its readers
  // that whenever a load begins. Only one of the two changes at a time, so no reader sees half a state.
  const dataNews = shallowRef<object>()
  const otherNews = shallowRef<object>()
  let data: A | undefined

  function read(news?: Ref<unknown>): RemoteData<A, E> {
    trackInput?.()
    // Read only to depend on them.
    unref(dataNews)
    unref(news)
    return source.peek?.() ?? source.state
  }

  const state = computed<RemoteData<A, E>>((last) => {
    const next = read(otherNews)
    return last && equals(last, next) ? last : next
  })
  const refs = {
    state,
    data: computed(() => (data = read().data)),
    error: computed(() => state.value.error),
    busy: computed(() => isBusy(state.value)),
  }
  return [refs, () => ((Object.is(data, source.state.data) ? otherNews : dataNews).value = {})]
}
