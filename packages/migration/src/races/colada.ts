import { PiniaColada, useMutation, useQuery, useQueryCache, type EntryKey } from '@pinia/colada'
import { createPinia } from 'pinia'
import { createApp, effectScope } from 'vue'
import type { Open } from './library.js'

export const colada: Open = (load, gcTime) => {
  const queryOptions = { staleTime: Infinity, gcTime }
  const app = createApp({}).use(createPinia()).use(PiniaColada, { queryOptions })
  const cache = app.runWithContext(useQueryCache)
  const keyOf = (key: unknown) => ['words', key] as EntryKey
  const optionsOf = (key: unknown) => ({
    key: keyOf(key),
    query: ({ signal }: { signal: AbortSignal }) => load(key, signal),
  })
  return {
    show(key) {
      const scope = effectScope()
      const { data } = app.runWithContext(() => scope.run(() => useQuery(optionsOf(key))))!
      return { data: () => data.value, leave: () => scope.stop() }
    },
    load: (key) => cache.refresh(cache.ensure(optionsOf(key))),
    cached: (key) => cache.getQueryData(keyOf(key)),
    invalidate: (key) => void cache.invalidateQueries({ key: keyOf(key) }).catch(() => {}),
    // The steps of its guide "Optimistic Updates", section "Via the cache".
    add(input, word, mutation) {
      const key = keyOf(input)
      const make = () =>
        useMutation({
          mutation,
          onMutate() {
            const before = cache.getQueryData<string[]>(key)
            const after = [...(before ?? []), word]
            cache.setQueryData(key, after)
            cache.cancelQueries({ key })
            return { before, after }
          },
          onError(_error, _input, { before, after }) {
            if (after === cache.getQueryData(key)) cache.setQueryData(key, before)
          },
          onSettled: () => cache.invalidateQueries({ key }),
        })
      app.runWithContext(() => effectScope().run(make))!.mutate()
    },
  }
}
