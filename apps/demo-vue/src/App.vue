<script setup lang="ts">
import type { Book } from '@tidemark/demo-shared'
import { ref, useTemplateRef } from 'vue'
import AddBook from './AddBook.vue'
import BookDetail from './BookDetail.vue'
import BookList from './BookList.vue'
import ExportList from './ExportList.vue'
import ReadersOnline from './ReadersOnline.vue'

const selectedId = ref<number>()
const list = useTemplateRef('list')

function showAdded(book: Book): void {
  selectedId.value = book.id
  void list.value?.refresh()
}
</script>

<template>
  <header>
    <h1>Reading list</h1>
    <ReadersOnline />
  </header>
  <BookList ref="list" v-model="selectedId" />
  <BookDetail :id="selectedId" />
  <ExportList />
  <AddBook @added="showAdded" />
</template>
