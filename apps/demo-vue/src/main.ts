import { mountShell, openCache } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { tidemark } from '@tidemark/vue'
import { createApp } from 'vue'
import App from './App.vue'

const cache = openCache()
createApp(App).use(tidemark, { cache }).mount(mountShell('vue', cache))
