<script lang="ts">
  import type { Book } from '@tidemark/demo-shared'
  import AddBook from './AddBook.svelte'
  import BookDetail from './BookDetail.svelte'
  import BookList from './BookList.svelte'
  import ExportList from './ExportList.svelte'
  import ReadersOnline from './ReadersOnline.svelte'

  let selectedId: number | undefined = $state()
  let list: BookList

  function showAdded(book: Book): void {
    selectedId = book.id
    void list.refresh()
  }
</script>

<header>
  <h1>Reading list</h1>
  <ReadersOnline />
</header>
<BookList bind:this={list} bind:selectedId />
<BookDetail id={selectedId} />
<ExportList />
<AddBook onadded={showAdded} />
