<script lang="ts">
  import { fromResult, isBusy, isSuccess } from '@tidemark/core'
  import { api, draftFields, emptyDraft, explain, lane, type Book } from '@tidemark/demo-shared'
  import { task } from '@tidemark/svelte'

  const { onadded }: { onadded: (book: Book) => void } = $props()

  // 'drop' ignores a second submit while the first is under way.
  const adding = task(fromResult(api.addBook), { concurrency: 'drop' })
  $effect(() => adding.subscribe(lane('add')))

  let draft = $state({ ...emptyDraft })
  const { data, error } = $derived(adding.current)
  const busy = $derived(isBusy(adding.current))
  // The error is either what was thrown, or the typed failure that `api.addBook` returned.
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
    <p class="muted" role="status">{data && `Added “${data.title}”.`}</p>
    <button class="primary" aria-disabled={busy}>{busy ? 'Adding…' : 'Add book'}</button>
  </footer>
</form>
