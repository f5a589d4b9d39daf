<script setup lang="ts">
import { book, toggleStar } from '@tidemark/books-shared'

const route = useRoute()
const cache = useCache()
const { data, error, busy } = useQuery(book, { input: () => Number(route.params.id) })
</script>

<template>
  <article :aria-busy="busy">
    <p v-if="error" role="alert">{{ error.message }}</p>
    <template v-if="data">
      <h1>{{ data.title }}</h1>
      <nav>
        <button :aria-pressed="data.starred" @click="toggleStar(cache, data)">Star</button>
        <button @click="refreshNuxtData()">Refresh</button>
        <NuxtLink :to="`/books/${data.id + 1}`">Next</NuxtLink>
      </nav>
    </template>
  </article>
</template>
