import { pass, useFakeClock } from '@tidemark/conformance'
import {
  createCache,
  defineQuery,
  keepUnchanged,
  pollEvery,
  restoreCache,
  saveCache,
  type QueryCache,
} from '@tidemark/core'
import { createPinia, defineStore } from 'pinia'
import { beforeEach, describe, expect, it, onTestFinished, vi } from 'vitest'
import {
  createApp,
  createSSRApp,
  defineComponent,
  h,
  reactive,
  ref,
  watchEffect,
  type Component,
} from 'vue'
import { createMemoryHistory, createRouter, RouterView, useRoute } from 'vue-router'
import { renderToString } from 'vue/server-renderer'
import { tidemark, useCache, useQuery } from './index.js'

useFakeClock()
const load = vi.fn(async (id: number) => ({ id, next: id + 1 }))
const book = defineQuery('book', load)
const loaded = () => load.mock.calls.map(([id]) => id)
beforeEach(() => void load.mockClear())

const component = (setup: () => () => unknown) =>
  defineComponent(() => {
    const text = setup()
    return () => h('p', String(text()))
  })

async function mount(
  root: Component,
  ...plugins: Parameters<ReturnType<typeof createApp>['use']>[0][]
) {
  const host = document.createElement('div')
  const app = plugins.reduce((made, plugin) => made.use(plugin), createApp(root).use(tidemark))
  app.mount(host)
  onTestFinished(() => app.unmount())
  await pass()
  return host
}

const useShelf = defineStore('shelf', () => ({ first: useQuery(book.at(1)).data }))
const FromStore = component(() => {
  const shelf = useShelf()
  return () => shelf.first?.id
})

it('a Pinia store and a component share one request', async () => {
  const Own = component(() => {
    const { data } = useQuery(book.at(1))
    return () => data.value?.id
  })
  const host = await mount(() => [h(FromStore), h(Own)], createPinia())
  expect([host.textContent, loaded()]).toEqual(['11', [1]])
})

it('a router’s guard prefetches, and going back asks nothing', async () => {
  const Page = component(() => {
    const route = useRoute()
    const { state } = useQuery(book, { input: () => Number(route.params.id) })
    return () => (seen.add(state.value.status), state.value.data?.id)
  })
  const seen = new Set<string>()
  const router = createRouter({
    history: createMemoryHistory(),
    routes: [{ path: '/:id?', component: Page }],
  })
  router.beforeEach(async ({ params }) => {
    await useCache().load(book.at(Number(params.id)))
  })
  const host = await mount(RouterView, router)
  for (const path of ['/1', '/2', '/1']) await router.push(path)
  await pass()
  expect([host.textContent, loaded(), [...seen]]).toEqual(['1', [0, 1, 2], ['success']])
})

it('follows every nested field of a reactive input', async () => {
  const filter = reactive({ tags: new Set(['a']) })
  const tags = defineQuery('tags', (given: typeof filter) => [...given.tags].join())
  const host = await mount(
    component(() => {
      const { data } = useQuery(tags, { input: () => filter })
      return () => data.value
    }),
  )
  filter.tags.add('b')
  await pass()
  expect(host.textContent).toBe('a,b')
})

it('with keepUnchanged, an unchanged poll renders no row again', async () => {
  const rows = defineQuery('rows', async () => [await load(1)], {
    use: [keepUnchanged(), pollEvery(100)],
  })
  const draw = vi.fn((props: { row: { id: number } }) => props.row.id)
  await mount(
    defineComponent(() => {
      const { state } = useQuery(rows)
      return () => state.value.data?.map((row) => h(draw, { row }))
    }),
  )
  await pass(350)
  expect([loaded().length, draw.mock.calls.length]).toEqual([4, 1])
})

it.each(['the plugin', 'the option'])(
  'an effect that writes tracks nothing, with a cache from %s',
  async (way) => {
    const token = ref(1)
    const send = vi.fn(() => token.value)
    await mount(
      component(() => {
        const cache = way === 'the plugin' ? useCache() : createCache()
        useQuery(book.at(1), { cache })
        watchEffect(() => void cache.mutate({ send }))
        return String
      }),
    )
    token.value++
    await pass()
    expect(send).toHaveBeenCalledOnce()
  },
)

describe('on a server', () => {
  const Page = component(() => {
    const first = useQuery(book.at(1))
    const second = useQuery(book, { input: () => first.data.value?.next })
    const later = useQuery(book.at(9), { ssr: false })
    return () => [first, second, later].map(({ state }) => state.value.status).join()
  })
  const appOf = (root: Component, cache: QueryCache) =>
    createSSRApp(root).use(tidemark, { cache }).use(createPinia())

  it('a render awaits dependent queries, and hydrates as it was however late', async () => {
    const server = createCache({ server: true })
    const host = document.createElement('div')
    host.innerHTML = await renderToString(appOf(Page, server))
    expect([host.textContent, loaded()]).toEqual(['success,success,loading', [1, 2]])
    const snapshot = saveCache(server)
    await pass(60_000)

    const warn = vi.spyOn(console, 'warn')
    const cache = createCache()
    restoreCache(cache, snapshot)
    const app = appOf(Page, cache)
    app.mount(host)
    onTestFinished(() => app.unmount())
    expect([host.textContent, warn.mock.calls]).toEqual(['success,success,loading', []])
    await pass()
    expect(loaded()).toEqual([1, 2, 1, 2, 9])
  })

  it('a render awaits the query of a store', async () => {
    expect(await renderToString(appOf(FromStore, createCache({ server: true })))).toBe('<p>1</p>')
  })
})
