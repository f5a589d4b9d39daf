import { join } from 'node:path'
import { flushSync, hydrate, unmount } from 'svelte'
import { describeHydration } from '../../vue/test/hydration.js'
import Page from '../test/Page.svelte'

describeHydration(join(import.meta.dirname, '..'), (target, props) => {
  const page = hydrate(Page, { target, props, recover: false })
  flushSync()
  return () => void unmount(page)
})
