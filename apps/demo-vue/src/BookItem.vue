<script setup lang="ts">
import { ifLingering, queries, type BookRow } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/vue'
import StarButton from './StarButton.vue'

const { book } = defineProps<{ book: BookRow; selected: boolean }>()
defineEmits<{ select: [] }>()

const cache = useCache()
const prefetch = (): void => queries.prefetchDetails(cache, book)
</script>

<template>
  <li>
    <button
      class="book"
      :aria-current="selected"
      @click="$emit('select')"
      @pointerenter="ifLingering($event, prefetch)"
    >
      <strong>{{ book.title }}</strong>
      <span class="muted">{{ book.authorName }} · {{ book.year }}</span>
    </button>
    <StarButton :book />
  </li>
</template>
