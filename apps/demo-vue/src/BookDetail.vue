<script setup lang="ts">
import { combine, isBusy, isFailure, isLoading, isNotAsked } from '@tidemark/core'
import { api, explain, toast, withNote } from '@tidemark/demo-shared'
import { useResource } from '@tidemark/vue'
import { computed } from 'vue'
import BookNotes from './BookNotes.vue'
import LoadProblem from './LoadProblem.vue'
import { useLane } from './useLane.js'

const { id } = defineProps<{ id: number | undefined }>()

// An input of `undefined` means "do not load", so the author waits for the book.
const book = useResource(api.getBook, { input: () => id })
const author = useResource(api.getAuthor, { input: () => book.data.value?.authorId })
const both = computed(() => combine({ book: book.state.value, author: author.state.value }))
useLane('book', book.state)
useLane('author', author.state)

function refresh(): void {
  void book.refresh()
  void author.refresh()
}

async function addNote(text: string): Promise<void> {
  const result = await book.mutate({
    update: (current) => withNote(current, { text }),
    send: (bookId) => api.addNote(bookId, text),
    commit: withNote,
  })
  if (isFailure(result)) toast(`Could not save the note “${text}”. ${explain(result.error)}`)
}
</script>

<template>
  <section class="card detail" aria-label="Details" :aria-busy="isBusy(both)">
    <header>
      <h2>Details</h2>
      <button :disabled="isNotAsked(both)" @click="refresh">Refresh</button>
    </header>
    <LoadProblem :state="both" @retry="refresh" />
    <template v-if="both.data">
      <article>
        <h3>{{ both.data.book.title }}</h3>
        <p class="blurb">{{ both.data.book.blurb }}</p>
        <p class="bio">
          <strong>{{ both.data.author.name }}</strong>
          <span class="muted">{{ both.data.author.bio }}</span>
        </p>
      </article>
      <BookNotes :notes="both.data.book.notes" @add="addNote" />
    </template>
    <p v-else-if="isLoading(both)" class="skeleton">Loading…</p>
    <p v-else-if="isNotAsked(both)" class="empty">Pick a book from the list.</p>
  </section>
</template>
