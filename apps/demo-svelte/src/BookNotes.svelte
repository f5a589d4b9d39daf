<script lang="ts">
  import { writes, type Book } from '@tidemark/demo-shared'
  import { getCache } from '@tidemark/svelte'

  const { book }: { book: Book } = $props()

  const cache = getCache()
  let text = $state('')

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    void writes.addNote(cache, book.id, text)
    text = ''
  }
</script>

<ul class="notes" aria-label="Notes">
  {#each book.notes as note}
    <li>{note.text} <span class="muted">{note.savedAt ? 'saved' : 'saving…'}</span></li>
  {/each}
</ul>
<form class="row" onsubmit={submit}>
  <input
    bind:value={text}
    aria-label="New note"
    placeholder="Write a note"
    required
    pattern=".*\S.*"
    maxlength="200"
  />
  <button>Add note</button>
</form>
