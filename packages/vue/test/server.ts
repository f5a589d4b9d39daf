import type { RemoteData } from '@tidemark/core'
import { createSSRApp, h, Suspense } from 'vue'
import { renderToString } from 'vue/server-renderer'
import Page from './Page.vue'
import { findUser, printPages } from './pages.js'

await printPages(async (id, waits) => {
  let state: RemoteData<string> | undefined
  const keep = waits ? (settled: RemoteData<string>) => (state = settled) : undefined
  const app = createSSRApp(() => h(Suspense, () => h(Page, { id, loader: findUser, keep })))
  return { html: await renderToString(app), state }
})
