import options from '#tidemark/config'
import { createCache, inspectCache, restoreCache, saveCache, type QueryCache } from '@tidemark/core'
import { tidemark } from '@tidemark/vue'
import { defineNuxtPlugin, useRequestURL, type NuxtApp, type Plugin } from 'nuxt/app'
import { shallowRef } from 'vue'
import { requestFetch, type EventFetch } from './request-fetch.js'

function installOnServer(nuxtApp: NuxtApp, around: (call: () => void) => unknown): void {
  // Vue can tell a server only during a render. This covers middleware, plugins and code after an await.
  Object.assign(globalThis, { [Symbol.for('tidemark.server')]: true })
  const event = nuxtApp.ssrContext!.event as unknown as { fetch: EventFetch }
  const fetch = requestFetch(useRequestURL(), event.fetch)
  const cache = createCache({ fetch, around, ...options, server: true })
  nuxtApp.vueApp.use(tidemark, { cache })
  nuxtApp.hook('app:rendered', () => void (nuxtApp.payload.tidemark = saveCache(cache)))
}

function installInBrowser(nuxtApp: NuxtApp, around: (call: () => void) => unknown): void {
  const cache = createCache({ around, ...options })
  const { payload } = nuxtApp
  if (payload.tidemark) restoreCache(cache, payload.tidemark)
  // So that a `clear` leaves nothing in memory.
  delete payload.tidemark
  const hydrating = shallowRef(!!payload.serverRendered)
  nuxtApp.vueApp.use(tidemark, { cache, hydrating })
  nuxtApp.hook('app:suspense:resolve', () => void (hydrating.value = false))
  nuxtApp.hook('app:data:refresh', (keys) => refresh(cache, keys))
}

/** What `refreshNuxtData` does here. Its keys are the names of queries. */
async function refresh(cache: QueryCache, names: readonly string[] | undefined): Promise<void> {
  if (!names) return cache.invalidate()
  const { entries, invalidate } = inspectCache(cache)
  await Promise.all(
    entries()
      .filter(({ name }) => names.includes(name))
      .map(invalidate),
  )
}

const plugin: Plugin = defineNuxtPlugin({
  name: 'tidemark',
  enforce: 'pre',
  setup(app) {
    const nuxtApp = app as NuxtApp
    const around = (call: () => void): unknown => nuxtApp.runWithContext(call)
    if (import.meta.server) installOnServer(nuxtApp, around)
    else installInBrowser(nuxtApp, around)
  },
})

export default plugin
