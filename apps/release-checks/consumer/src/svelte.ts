import { resource } from '@tidemark/svelte'
import { writable } from 'svelte/store'
import { tell } from './story.js'

export async function svelte(): Promise<string[]> {
  const doubled = resource(async (half: number) => half * 2, { input: writable(21) })
  const heard: (typeof doubled.current)[] = []
  const stop = doubled.subscribe((state) => heard.push(state))
  await doubled.settled()
  stop()
  return tell(heard)
}
