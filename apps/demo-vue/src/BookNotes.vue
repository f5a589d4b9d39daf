<script setup lang="ts">
import { writes, type Book } from '@tidemark/demo-shared'
import { useCache } from '@tidemark/vue'
import { ref } from 'vue'

const { book } = defineProps<{ book: Book }>()

const cache = useCache()
const text = ref('')

function submit(): void {
  void writes.addNote(cache, book.id, text.value)
  text.value = ''
}
</script>

<template>
  <ul class="notes" aria-label="Notes">
    <li v-for="(note, index) in book.notes" :key="index">
      {{ note.text }} <span class="muted">{{ note.savedAt ? 'saved' : 'saving…' }}</span>
    </li>
  </ul>
  <form class="row" @submit.prevent="submit">
    <input
      v-model="text"
      aria-label="New note"
      placeholder="Write a note"
      required
      pattern=".*\S.*"
      maxlength="200"
    />
    <button>Add note</button>
  </form>
</template>
