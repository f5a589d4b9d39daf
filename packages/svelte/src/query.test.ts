import { pass, useFakeClock } from '@tidemark/conformance'
import {
  createCache,
  defineQuery,
  keepUnchanged,
  pollEvery,
  restoreCache,
  saveCache,
} from '@tidemark/core'
import { SvelteSet } from 'svelte/reactivity'
import { writable } from 'svelte/store'
import { expect, it, vi } from 'vitest'
import Rows from '../test/Rows.svelte'
import { show, showSetup } from '../test/show.js'
import { getCache, query, setCache } from './index.js'

useFakeClock()
const tags = defineQuery('tags', (filter: { tags: Set<string> }) => [...filter.tags].join())

it('finds the cache that was set, and follows a change in place of a getter and of a store', async () => {
  const filter = { tags: new SvelteSet(['a']) }
  const store = writable(filter)
  const cache = createCache()
  const { host } = showSetup(() => {
    setCache(cache)
    expect(getCache()).toBe(cache)
    const shown = [query(tags, { input: () => filter }), query(tags, { input: store })]
    return () => shown.map(({ current }) => current.data).join(' ')
  })
  await pass()
  filter.tags.add('b')
  store.set(filter)
  await pass()
  expect(host.textContent).toBe('a,b a,b')
})

it('first renders a restored entry as it was, and acts on its age once mounted', async () => {
  const entry = tags.at({ tags: new Set(['a']) })
  const [server, cache] = [createCache({ server: true }), createCache()]
  await server.load(entry)
  restoreCache(cache, saveCache(server))
  await pass(60_000)
  const seen: string[] = []
  showSetup(() => {
    const shown = query(entry, { cache })
    return () => seen.push(shown.current.status)
  })
  await pass()
  expect(seen).toEqual(['success', 'refreshing', 'success'])
})

it('with keepUnchanged, an unchanged poll renders no row again', async () => {
  const [load, draw] = [vi.fn(async () => [{ id: 1 }]), vi.fn()]
  const rows = defineQuery('rows', load, { use: [keepUnchanged(), pollEvery(100)] })
  show(Rows, { list: query(rows, { cache: createCache() }), draw })
  await pass(350)
  expect([load.mock.calls.length, draw.mock.calls.length]).toEqual([4, 1])
})
