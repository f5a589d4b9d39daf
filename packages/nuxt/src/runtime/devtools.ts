import { mountDevtools } from '@tidemark/devtools'
import { useCache } from '@tidemark/vue'
import { defineNuxtPlugin, onNuxtReady, type Plugin } from 'nuxt/app'

const plugin: Plugin = defineNuxtPlugin(() => {
  const cache = useCache()
  onNuxtReady(() => mountDevtools(cache))
})

export default plugin
