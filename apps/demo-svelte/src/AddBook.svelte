<script lang="ts">
  import { fromResult, isBusy, isSuccess } from '@tidemark/core'
  import {
    draftFields,
    emptyDraft,
    explain,
    writes,
    type Book,
    type Draft,
  } from '@tidemark/demo-shared'
  import { trace } from '@tidemark/devtools'
  import { getCache, task } from '@tidemark/svelte'

  const { onadded }: { onadded: (book: Book) => void } = $props()

  const cache = getCache()
  const save = fromResult((draft: Draft) => writes.addBook(cache, draft))
  // 'drop' ignores a second submit while the first is under way.
  const adding = task(save, { concurrency: 'drop', use: [trace('add book')] })

  let draft = $state({ ...emptyDraft })
  const { data, error } = $derived(adding.current)
  const busy = $derived(isBusy(adding.current))
  // The error is either what was thrown, or what the server has against each field.
  const invalid = $derived(error instanceof Error ? undefined : error?.fields)

  async function submit(event: SubmitEvent): Promise<void> {
    event.preventDefault()
    const result = await adding.run($state.snapshot(draft))
    if (!isSuccess(result)) return
    draft = { ...emptyDraft }
    onadded(result.data)
  }
</script>

<form class="card" aria-label="Add a book" autocomplete="off" onsubmit={submit}>
  <h2>Add a book</h2>
  <div class="fields">
    {#each draftFields as { name, label } (name)}
      <div class="field">
        <label for={name}>{label}</label>
        <input
          id={name}
          bind:value={draft[name]}
          aria-invalid={!!invalid?.[name]}
          aria-describedby="{name}-error"
        />
        <p id="{name}-error" aria-live="polite">{invalid?.[name]}</p>
      </div>
    {/each}
  </div>
  {#if error instanceof Error}
    <p class="problem" role="alert">{explain(error)}</p>
  {/if}
  <footer>
    <p class="muted" role="status">{data && 'Added to the list.'}</p>
    <button class="primary" aria-disabled={busy}>{busy ? 'Adding…' : 'Add book'}</button>
  </footer>
</form>
