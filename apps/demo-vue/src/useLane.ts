import type { RemoteData } from '@tidemark/core'
import { lane } from '@tidemark/demo-shared'
import { watch, type WatchSource } from 'vue'

/** Draws every state on the demo's timeline, even those too brief to render. */
export function useLane(name: string, state: WatchSource<RemoteData<unknown, unknown>>): void {
  watch(state, lane(name), { immediate: true, flush: 'sync' })
}
