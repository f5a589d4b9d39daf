import { mountShell, openCache } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { mount } from 'svelte'
import App from './App.svelte'

const cache = openCache()
mount(App, { target: mountShell('svelte', cache), props: { cache } })
