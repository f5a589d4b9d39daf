<script lang="ts">
  import { debounceInput, isBusy, isFailure, isLoading, rollback } from '@tidemark/core'
  import {
    api,
    explain,
    lane,
    sameSearch,
    toast,
    withStar,
    type BookRow,
  } from '@tidemark/demo-shared'
  import { resource } from '@tidemark/svelte'
  import BookItem from './BookItem.svelte'
  import LoadProblem from './LoadProblem.svelte'

  let { selectedId = $bindable() }: { selectedId: number | undefined } = $props()

  let query = $state('')
  let page = $state(1)

  const books = resource(api.searchBooks, {
    input: () => ({ query, page }),
    sameInput: sameSearch,
    keepPrevious: true,
    use: [debounceInput(250)],
  })
  $effect(() => books.subscribe(lane('books')))
  export const refresh = books.refresh

  const { data, placeholder } = $derived(books.current)

  function search(text: string): void {
    query = text
    page = 1
  }

  async function toggleStar({ id, title, starred }: BookRow): Promise<void> {
    const result = await books.mutate({
      update: (current) => withStar(current, id, !starred),
      send: () => api.setStar(id, !starred),
    })
    if (isFailure(result)) toast(`Could not save the star on “${title}”. ${explain(result.error)}`)
  }
</script>

<section class="card" aria-label="Books" aria-busy={isBusy(books.current)}>
  <div class="row">
    <input
      bind:value={() => query, search}
      type="search"
      aria-label="Search"
      placeholder="Search titles and authors"
    />
    <button onclick={refresh}>Refresh</button>
  </div>
  <!-- An optimistic state has no error. The confirmed one under it may. -->
  <LoadProblem state={rollback(books.current)} onretry={refresh} />
  <div class="results">
    {#if data?.total}
      <ul class={['books', placeholder && 'stale']}>
        {#each data.books as book (book.id)}
          <BookItem
            {book}
            selected={book.id === selectedId}
            onselect={() => (selectedId = book.id)}
            onstar={() => toggleStar(book)}
          />
        {/each}
      </ul>
    {:else if data}
      <p class="empty">No book matches.</p>
    {:else if isLoading(books.current)}
      <p class="skeleton">Loading…</p>
    {/if}
  </div>
  {#if data}
    <footer>
      <button disabled={page <= 1} onclick={() => page--}>Previous</button>
      <p class="muted" role="status">Page {data.page} of {data.pages}</p>
      <button disabled={page >= data.pages} onclick={() => page++}>Next</button>
    </footer>
  {/if}
</section>
