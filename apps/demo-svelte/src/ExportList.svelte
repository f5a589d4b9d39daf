<script lang="ts">
  import { isBusy, isSuccess, progressRatio } from '@tidemark/core'
  import { api, download, explain } from '@tidemark/demo-shared'
  import { trace } from '@tidemark/devtools'
  import { task } from '@tidemark/svelte'

  const exporting = task(api.exportBooks, { concurrency: 'drop', use: [trace('export')] })

  const { data, error } = $derived(exporting.current)
  const busy = $derived(isBusy(exporting.current))

  async function start(): Promise<void> {
    const result = await exporting.run()
    if (isSuccess(result)) download('reading-list.json', result.data)
  }
</script>

<section class="card export" aria-label="Export">
  <h2>Export</h2>
  {#if busy}
    <progress aria-label="Exported so far" value={progressRatio(exporting.current) ?? 0}></progress>
  {:else if error}
    <p class="problem" role="alert">{explain(error)}</p>
  {:else}
    <p class="muted">The whole list, with your stars, as a JSON file.</p>
  {/if}
  <footer>
    <p class="muted" role="status">{data && `Exported ${data.length} books.`}</p>
    <button aria-disabled={!busy} onclick={exporting.cancel}>Cancel</button>
    <button class="primary" aria-disabled={busy} onclick={start}>Export</button>
  </footer>
</section>
