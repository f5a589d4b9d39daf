import { createCache, defineQuery } from '@tidemark/core'
import type { Open } from './library.js'

export const tidemark: Open = (load, keepFor) => {
  const cache = createCache({ freshFor: Infinity, keepFor })
  const words = defineQuery('words', (key: unknown, { signal }) => load(key, signal))
  return {
    show(key) {
      const view = cache.view(words.at(key))
      return { data: () => view.state.data, leave: view.subscribe(() => {}) }
    },
    load: (key) => cache.load(words.at(key)),
    cached: (key) => cache.get(words.at(key)).data,
    invalidate: (key) => void cache.invalidate(words.at(key)),
    add: (key, word, send) =>
      void cache.mutate({ update: (edit) => edit(words.at(key), (list) => [...list, word]), send }),
  }
}
