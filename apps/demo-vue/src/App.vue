<script setup lang="ts">
import { queries } from '@tidemark/demo-shared'
import { useQuery } from '@tidemark/vue'
import { ref } from 'vue'
import AddBook from './AddBook.vue'
import BookDetail from './BookDetail.vue'
import BookList from './BookList.vue'
import ExportList from './ExportList.vue'
import ReadersOnline from './ReadersOnline.vue'

const selectedId = ref<number>()
const { data: stars } = useQuery(queries.stars)
</script>

<template>
  <header>
    <h1>Reading list</h1>
    <p class="star-count">{{ stars?.length ?? '…' }} starred</p>
    <ReadersOnline />
  </header>
  <BookList v-model="selectedId" />
  <BookDetail :id="selectedId" />
  <ExportList />
  <AddBook @added="selectedId = $event.id" />
</template>
