import { createCache, defineQuery, type RemoteData } from '@tidemark/core'
import { CacheProvider, useQuery } from '@tidemark/react'
import { createElement } from 'react'
import { renderToString } from 'react-dom/server.edge'
import { answer, tell } from './story.js'

export const everything = defineQuery('everything', answer)

export async function react(): Promise<string[]> {
  const cache = createCache({ server: true })
  const heard: RemoteData<number>[] = []
  function Answer(): null {
    heard.push(useQuery(everything).state)
    return null
  }
  const page = createElement(CacheProvider, { cache }, createElement(Answer))
  renderToString(page)
  await cache.load(everything)
  renderToString(page)
  return tell(heard)
}
