import { manualLoader, record } from '@tidemark/testing'
import { createCache, defineQuery, type CacheOptions, type QueryOptions } from '../src/index.js'
import { pass } from './clock.js'

/** A cache with one query, whose loads the test answers. */
export function oneQuery(options?: CacheOptions, queryOptions?: QueryOptions<string>) {
  const cache = createCache(options)
  const loader = manualLoader<number, string>()
  const book = defineQuery('book', loader, queryOptions)
  return {
    cache,
    loader,
    book,
    dataOf: (id: number) => cache.get(book.at(id)).data,
    /** Watches an entry, and lets its load start. */
    watch: async (id: number) => {
      const heard = record(cache.view(book.at(id)))
      await pass()
      return heard
    },
    /** Appends `+` to an entry, with a send that the test answers. */
    write: (id: number) => {
      const send = manualLoader<void, void>()
      const result = cache.mutate({
        update: (edit) => edit(book.at(id), (data) => `${data}+`),
        send,
      })
      return { send, result }
    },
  }
}
