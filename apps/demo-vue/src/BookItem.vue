<script setup lang="ts">
import type { BookRow } from '@tidemark/demo-shared'

defineProps<{ book: BookRow; selected: boolean }>()
defineEmits<{ select: []; star: [] }>()
</script>

<template>
  <li>
    <button class="book" :aria-current="selected" @click="$emit('select')">
      <strong>{{ book.title }}</strong>
      <span class="muted">{{ book.authorName }} · {{ book.year }}</span>
    </button>
    <button
      class="star"
      :aria-label="`Star ${book.title}`"
      :aria-pressed="book.starred"
      @click="$emit('star')"
    />
  </li>
</template>
