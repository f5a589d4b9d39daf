import { useResource } from '@tidemark/vue'
import { effectScope, ref } from 'vue'
import { tell } from './story.js'

export async function vue(): Promise<string[]> {
  const scope = effectScope()
  const { state, settled } = scope.run(() =>
    useResource(async (half: number) => half * 2, { input: ref(21) }),
  )!
  const before = state.value
  await settled()
  const after = state.value
  scope.stop()
  return tell([before, after])
}
