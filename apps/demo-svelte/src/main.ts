import { mountShell } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { mount } from 'svelte'
import App from './App.svelte'

mount(App, { target: mountShell('svelte') })
