import { createCache, defineQuery } from '@tidemark/core'
import { mountDevtools, trace } from '@tidemark/devtools'
import { answer, tell } from './story.js'

export async function devtools(): Promise<string[]> {
  const cache = createCache()
  const remove = mountDevtools(cache)
  const view = cache.view(defineQuery('everything', answer), { use: [trace('everything')] })
  const heard: (typeof view.state)[] = []
  view.subscribe((state) => heard.push(state))
  await view.settled()
  remove()
  return tell(heard)
}
