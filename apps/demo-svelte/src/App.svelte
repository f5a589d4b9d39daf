<script lang="ts">
  import type { QueryCache } from '@tidemark/core'
  import { queries } from '@tidemark/demo-shared'
  import { query, setCache } from '@tidemark/svelte'
  import AddBook from './AddBook.svelte'
  import BookDetail from './BookDetail.svelte'
  import BookList from './BookList.svelte'
  import ExportList from './ExportList.svelte'
  import ReadersOnline from './ReadersOnline.svelte'

  const { cache }: { cache: QueryCache } = $props()
  // svelte-ignore state_referenced_locally (an app keeps its cache for life)
  setCache(cache)

  let selectedId: number | undefined = $state()
  const stars = query(queries.stars)
</script>

<header>
  <h1>Reading list</h1>
  <p class="star-count">{stars.current.data?.length ?? '…'} starred</p>
  <ReadersOnline />
</header>
<BookList bind:selectedId />
<BookDetail id={selectedId} />
<ExportList />
<AddBook onadded={(book) => (selectedId = book.id)} />
