<script lang="ts">
  import { combine, isBusy, isNotAsked, markSlow } from '@tidemark/core'
  import { queries } from '@tidemark/demo-shared'
  import { getCache, query } from '@tidemark/svelte'
  import BookNotes from './BookNotes.svelte'
  import LoadProblem from './LoadProblem.svelte'
  import StarButton from './StarButton.svelte'

  const { id }: { id: number | undefined } = $props()
  const cache = getCache()

  // An input of `undefined` means "do not load", so the author waits until the book names one.
  const book = query(queries.book, {
    input: () => id,
    placeholder: (bookId) => queries.bookFromRow(cache, bookId),
    use: [markSlow()],
  })
  const author = query(queries.author, {
    input: () => book.current.data?.authorId,
    use: [markSlow()],
  })
  const both = $derived(combine([book.current, author.current]))
  const { data, placeholder } = $derived(book.current)

  function refresh(): void {
    void book.refresh()
    void author.refresh()
  }
</script>

<section class="card detail" aria-label="Details" aria-busy={isBusy(both)}>
  {#if both.slow}<progress class="spinner" aria-label="Loading"></progress>{/if}
  <header>
    <h2>Details</h2>
    <button disabled={isNotAsked(book.current)} onclick={refresh}>Refresh</button>
  </header>
  <LoadProblem state={both} onretry={refresh} />
  {#if data}
    <article>
      <h3>{data.title}</h3>
      <StarButton book={data} />
      <p class="blurb">{data.blurb}</p>
      <p class="bio">
        <strong>{data.authorName}</strong>
        <span class="muted">{author.current.data?.bio}</span>
      </p>
    </article>
    {#if !placeholder}
      {#key data.id}<BookNotes book={data} />{/key}
    {/if}
  {:else if isNotAsked(book.current)}
    <p class="empty">Pick a book from the list.</p>
  {/if}
</section>
