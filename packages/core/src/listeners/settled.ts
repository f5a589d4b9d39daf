import type { AnyState } from '../state/infer.js'
import { failure } from '../state/make.js'

/**
 * The body of every `settled`: `watch` subscribes, and calls `finish` with a state at rest. The
 * subscription then ends, and a failure comes without its kept data.
 */
export async function whenSettled(
  watch: (finish: (state: AnyState) => void) => () => void,
): Promise<AnyState> {
  let stop!: () => void
  const state = await new Promise<AnyState>((finish) => (stop = watch(finish)))
  stop()
  return 'error' in state ? failure(state.error) : state
}
