<script setup lang="ts">
import { books } from '@tidemark/books-shared'

const { data, error } = useQuery(books)
</script>

<template>
  <section>
    <h1>Books</h1>
    <p v-if="error" role="alert">{{ error.message }}</p>
    <ul>
      <li v-for="{ id, title, starred } in data" :key="id">
        <NuxtLink :to="`/books/${id}`">{{ title }}</NuxtLink>{{ starred ? ' ★' : '' }}
      </li>
    </ul>
  </section>
</template>
