<script lang="ts">
  import { debounceInput, isBusy, isLoading, isNotAsked, markSlow, rollback } from '@tidemark/core'
  import { isNearEnd, queries } from '@tidemark/demo-shared'
  import { pagedQuery } from '@tidemark/svelte'
  import BookItem from './BookItem.svelte'
  import LoadProblem from './LoadProblem.svelte'

  let { selectedId = $bindable() }: { selectedId: number | undefined } = $props()
  let search = $state('')

  const books = pagedQuery(queries.books, {
    input: () => search,
    keepPrevious: true,
    use: [debounceInput(250), markSlow()],
  })
  const { refresh, more, loadMore } = books
  const { data, placeholder, slow } = $derived(books.current)

  // A page that failed waits for "Try again", not for the next scroll.
  function onscroll(event: Event): void {
    if (isNearEnd(event) && isNotAsked(more.current)) void loadMore()
  }
</script>

<section class="card" aria-label="Books" aria-busy={isBusy(books.current)}>
  {#if slow}<progress class="spinner" aria-label="Loading"></progress>{/if}
  <div class="row">
    <input
      bind:value={search}
      type="search"
      aria-label="Search"
      placeholder="Search titles and authors"
    />
    <button onclick={refresh}>Refresh</button>
  </div>
  <!-- An optimistic state has no error. The confirmed one under it may. -->
  <LoadProblem state={rollback(books.current)} onretry={refresh} />
  <!-- The key starts each search at the top. -->
  {#key search}
    <div class="results" {onscroll}>
      {#if data?.total}
        <ul class={['books', placeholder && 'stale']}>
          {#each data.items as book (book.id)}
            <BookItem
              {book}
              selected={book.id === selectedId}
              onselect={() => (selectedId = book.id)}
            />
          {/each}
        </ul>
      {:else if data}
        <p class="empty">No book matches.</p>
      {/if}
    </div>
  {/key}
  <LoadProblem state={more.current} onretry={loadMore} />
  <footer>
    <p class="muted" role="status">{data && `${data.items.length} of ${data.total}`}</p>
    <button aria-disabled={!data?.hasMore} onclick={loadMore}>
      {isLoading(more.current) ? 'Loading…' : 'Load more'}
    </button>
  </footer>
</section>
