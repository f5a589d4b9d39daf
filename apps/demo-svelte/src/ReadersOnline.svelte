<script lang="ts">
  import { match, pollEvery, retryOnError } from '@tidemark/core'
  import { api } from '@tidemark/demo-shared'
  import { trace } from '@tidemark/devtools'
  import { resource } from '@tidemark/svelte'

  // A resource is a store too: `$readers` is the same state as `readers.current`.
  const readers = resource(api.countReaders, {
    use: [pollEvery(4000), retryOnError(), trace('readers')],
  })

  const label = $derived(
    match($readers, {
      success: (count) => `${count} readers online`,
      failure: () => 'Could not count the readers',
      otherwise: () => 'Counting readers…',
    }),
  )
</script>

<p class="readers" data-status={$readers.status}>
  {label}
  {#if $readers.attempt}<strong>attempt {$readers.attempt}</strong>{/if}
</p>
