import { join } from 'node:path'
import { createSSRApp, h, Suspense } from 'vue'
import { describeHydration } from '../test/hydration.js'
import Page from '../test/Page.vue'

describeHydration(join(import.meta.dirname, '..'), (target, props) => {
  const keep = props.initial && (() => {})
  const app = createSSRApp(() => h(Suspense, () => h(Page, { ...props, keep })))
  app.mount(target)
  return () => app.unmount()
})
