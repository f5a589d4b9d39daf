import { effect, signal } from '@preact/signals-core'
import { resource } from '@tidemark/signals'
import { tell } from './story.js'

export async function signals(): Promise<string[]> {
  const { state, settled } = resource(async (half: number) => half * 2, { input: signal(21) })
  const heard: (typeof state.value)[] = []
  const stop = effect(() => void heard.push(state.value))
  await settled()
  stop()
  return tell(heard)
}
