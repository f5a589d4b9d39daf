<script lang="ts">
  import type { Note } from '@tidemark/demo-shared'

  const { notes, onadd }: { notes: readonly Note[]; onadd: (text: string) => void } = $props()

  let text = $state('')

  function submit(event: SubmitEvent): void {
    event.preventDefault()
    onadd(text)
    text = ''
  }
</script>

<ul class="notes" aria-label="Notes">
  {#each notes as note}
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
