<script setup lang="ts">
import { combine, isBusy, isNotAsked, markSlow } from '@tidemark/core'
import { queries } from '@tidemark/demo-shared'
import { useCache, useQuery } from '@tidemark/vue'
import { computed } from 'vue'
import BookNotes from './BookNotes.vue'
import LoadProblem from './LoadProblem.vue'
import StarButton from './StarButton.vue'

const { id } = defineProps<{ id: number | undefined }>()
const cache = useCache()

// An input of `undefined` means "do not load", so the author waits until the book names one.
const { state: book, refresh: refreshBook } = useQuery(queries.book, {
  input: () => id,
  placeholder: (bookId) => queries.bookFromRow(cache, bookId),
  use: [markSlow()],
})
const { state: author, refresh: refreshAuthor } = useQuery(queries.author, {
  input: () => book.value.data?.authorId,
  use: [markSlow()],
})
const both = computed(() => combine([book.value, author.value]))

function refresh(): void {
  void refreshBook()
  void refreshAuthor()
}
</script>

<template>
  <section class="card detail" aria-label="Details" :aria-busy="isBusy(both)">
    <progress v-if="both.slow" class="spinner" aria-label="Loading" />
    <header>
      <h2>Details</h2>
      <button :disabled="isNotAsked(book)" @click="refresh">Refresh</button>
    </header>
    <LoadProblem :state="both" @retry="refresh" />
    <article v-if="book.data">
      <h3>{{ book.data.title }}</h3>
      <StarButton :book="book.data" />
      <p class="blurb">{{ book.data.blurb }}</p>
      <p class="bio">
        <strong>{{ book.data.authorName }}</strong>
        <span class="muted">{{ author.data?.bio }}</span>
      </p>
    </article>
    <p v-else-if="isNotAsked(book)" class="empty">Pick a book from the list.</p>
    <BookNotes v-if="book.data && !book.placeholder" :key="book.data.id" :book="book.data" />
  </section>
</template>
