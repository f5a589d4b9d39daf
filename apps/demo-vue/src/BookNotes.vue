<script setup lang="ts">
import type { Note } from '@tidemark/demo-shared'
import { ref } from 'vue'

defineProps<{ notes: readonly Note[] }>()
const emit = defineEmits<{ add: [text: string] }>()

const text = ref('')

function submit(): void {
  emit('add', text.value)
  text.value = ''
}
</script>

<template>
  <ul class="notes" aria-label="Notes">
    <li v-for="(note, index) in notes" :key="index">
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
