import { mountShell } from '@tidemark/demo-shared'
import '@tidemark/demo-shared/styles/app.css'
import { createApp } from 'vue'
import App from './App.vue'

createApp(App).mount(mountShell('vue'))
