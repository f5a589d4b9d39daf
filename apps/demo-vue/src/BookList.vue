<script setup lang="ts">
import { debounceInput, isLoading, isNotAsked, markSlow, rollback } from '@tidemark/core'
import { isNearEnd, queries } from '@tidemark/demo-shared'
import { usePagedQuery } from '@tidemark/vue'
import { ref } from 'vue'
import BookItem from './BookItem.vue'
import LoadProblem from './LoadProblem.vue'

const selectedId = defineModel<number | undefined>()
const search = ref('')

const { state, data, busy, refresh, more, loadMore } = usePagedQuery(queries.books, {
  input: search,
  keepPrevious: true,
  use: [debounceInput(250), markSlow()],
})

// A page that failed waits for "Try again", not for the next scroll.
function onScroll(event: Event): void {
  if (isNearEnd(event) && isNotAsked(more.value)) void loadMore()
}
</script>

<template>
  <section class="card" aria-label="Books" :aria-busy="busy">
    <progress v-if="state.slow" class="spinner" aria-label="Loading" />
    <div class="row">
      <input
        v-model="search"
        type="search"
        aria-label="Search"
        placeholder="Search titles and authors"
      />
      <button @click="refresh()">Refresh</button>
    </div>
    <!-- An optimistic state has no error. The confirmed one under it may. -->
    <LoadProblem :state="rollback(state)" @retry="refresh()" />
    <!-- The key starts each search at the top. -->
    <div :key="search" class="results" @scroll="onScroll">
      <ul v-if="data?.total" class="books" :class="{ stale: state.placeholder }">
        <BookItem
          v-for="book in data.items"
          :key="book.id"
          :book
          :selected="book.id === selectedId"
          @select="selectedId = book.id"
        />
      </ul>
      <p v-else-if="data" class="empty">No book matches.</p>
    </div>
    <LoadProblem :state="more" @retry="loadMore()" />
    <footer>
      <p class="muted" role="status">{{ data && `${data.items.length} of ${data.total}` }}</p>
      <button :aria-disabled="!data?.hasMore" @click="loadMore()">
        {{ isLoading(more) ? 'Loading…' : 'Load more' }}
      </button>
    </footer>
  </section>
</template>
