<script setup lang="ts">
import { book } from '@tidemark/books-shared'

const route = useRoute()
const { data } = useQuery(book, {
  input: () => (route.params.id ? Number(route.params.id) : undefined),
})
const isReady = ref(false)
onMounted(() => (isReady.value = true))
</script>

<template>
  <header :data-ready="isReady">
    <NuxtLink to="/">All books</NuxtLink>
    <span v-if="data">{{ data.reader }} reads {{ data.title }}{{ data.starred ? ' ★' : '' }}</span>
  </header>
  <main><NuxtPage /></main>
</template>
