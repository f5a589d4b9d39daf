import { attempt } from '@tidemark/core'
import { render } from 'svelte/server'
import { findUser, printPages } from '../../vue/test/pages.js'
import Page from './Page.svelte'

await printPages(async (id, waits) => {
  const state = waits ? await attempt(findUser({ id })) : undefined
  return { html: render(Page, { props: { id, loader: findUser, initial: state } }).body, state }
})
