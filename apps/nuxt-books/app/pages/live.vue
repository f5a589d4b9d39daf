<!-- Polls in a browser. On the server nothing does, even what a middleware has started. -->
<script setup lang="ts">
import { pollEvery } from '@tidemark/core'

definePageMeta({
  middleware() {
    if (import.meta.server) {
      const fetchWithCookies = useRequestFetch()
      useResource(() => fetchWithCookies('/api/books/1'), { use: [pollEvery(50)] })
    }
  },
})

// Nuxt's composables work inside a loader.
const count = defineQuery(
  'count',
  async () => (await useRequestFetch()<unknown[]>('/api/books')).length,
)
const { data } = useQuery(count, { use: [pollEvery(50)] })
</script>

<template>
  <h1>{{ data }} books</h1>
</template>
