<script setup lang="ts">
import { writes, type BookRow } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/vue'

defineProps<{ book: BookRow }>()
const cache = useCache()
</script>

<template>
  <button
    class="star"
    :aria-label="`Star ${book.title}`"
    :aria-pressed="book.starred"
    @click="writes.toggleStar(cache, book)"
  />
</template>
