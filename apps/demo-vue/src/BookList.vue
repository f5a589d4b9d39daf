<script setup lang="ts">
import { debounceInput, isFailure, isLoading, rollback } from '@tidemark/core'
import { api, explain, sameSearch, toast, withStar, type BookRow } from '@tidemark/demo-shared'
import { useResource } from '@tidemark/vue'
import { ref, watch } from 'vue'
import BookItem from './BookItem.vue'
import LoadProblem from './LoadProblem.vue'
import { useLane } from './useLane.js'

const selectedId = defineModel<number | undefined>()

const query = ref('')
const page = ref(1)
watch(query, () => (page.value = 1), { flush: 'sync' })

const { state, data, busy, refresh, mutate } = useResource(api.searchBooks, {
  input: () => ({ query: query.value, page: page.value }),
  sameInput: sameSearch,
  keepPrevious: true,
  use: [debounceInput(250)],
})
useLane('books', state)
defineExpose({ refresh })

async function toggleStar({ id, title, starred }: BookRow): Promise<void> {
  const result = await mutate({
    update: (books) => withStar(books, id, !starred),
    send: () => api.setStar(id, !starred),
  })
  if (isFailure(result)) toast(`Could not save the star on “${title}”. ${explain(result.error)}`)
}
</script>

<template>
  <section class="card" aria-label="Books" :aria-busy="busy">
    <div class="row">
      <input
        v-model="query"
        type="search"
        aria-label="Search"
        placeholder="Search titles and authors"
      />
      <button @click="refresh()">Refresh</button>
    </div>
    <!-- An optimistic state has no error. The confirmed one under it may. -->
    <LoadProblem :state="rollback(state)" @retry="refresh()" />
    <div class="results">
      <ul v-if="data?.total" class="books" :class="{ stale: state.placeholder }">
        <BookItem
          v-for="book in data.books"
          :key="book.id"
          :book
          :selected="book.id === selectedId"
          @select="selectedId = book.id"
          @star="toggleStar(book)"
        />
      </ul>
      <p v-else-if="data" class="empty">No book matches.</p>
      <p v-else-if="isLoading(state)" class="skeleton">Loading…</p>
    </div>
    <footer v-if="data">
      <button :disabled="page <= 1" @click="page--">Previous</button>
      <p class="muted" role="status">Page {{ data.page }} of {{ data.pages }}</p>
      <button :disabled="page >= data.pages" @click="page++">Next</button>
    </footer>
  </section>
</template>
