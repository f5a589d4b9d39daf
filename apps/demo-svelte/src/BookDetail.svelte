<script lang="ts">
  import { combine, isBusy, isFailure, isLoading, isNotAsked } from '@tidemark/core'
  import { api, explain, lane, toast, withNote } from '@tidemark/demo-shared'
  import { resource } from '@tidemark/svelte'
  import BookNotes from './BookNotes.svelte'
  import LoadProblem from './LoadProblem.svelte'

  const { id }: { id: number | undefined } = $props()

  // An input of `undefined` means "do not load", so the author waits for the book.
  const book = resource(api.getBook, { input: () => id })
  const author = resource(api.getAuthor, { input: () => book.current.data?.authorId })
  const both = $derived(combine({ book: book.current, author: author.current }))
  $effect(() => book.subscribe(lane('book')))
  $effect(() => author.subscribe(lane('author')))

  function refresh(): void {
    void book.refresh()
    void author.refresh()
  }

  async function addNote(text: string): Promise<void> {
    const result = await book.mutate({
      update: (current) => withNote(current, { text }),
      send: (bookId) => api.addNote(bookId, text),
      commit: withNote,
    })
    if (isFailure(result)) toast(`Could not save the note “${text}”. ${explain(result.error)}`)
  }
</script>

<section class="card detail" aria-label="Details" aria-busy={isBusy(both)}>
  <header>
    <h2>Details</h2>
    <button disabled={isNotAsked(both)} onclick={refresh}>Refresh</button>
  </header>
  <LoadProblem state={both} onretry={refresh} />
  {#if both.data}
    <article>
      <h3>{both.data.book.title}</h3>
      <p class="blurb">{both.data.book.blurb}</p>
      <p class="bio">
        <strong>{both.data.author.name}</strong>
        <span class="muted">{both.data.author.bio}</span>
      </p>
    </article>
    <BookNotes notes={both.data.book.notes} onadd={addNote} />
  {:else if isLoading(both)}
    <p class="skeleton">Loading…</p>
  {:else if isNotAsked(both)}
    <p class="empty">Pick a book from the list.</p>
  {/if}
</section>
