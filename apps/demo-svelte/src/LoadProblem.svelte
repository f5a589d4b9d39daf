<script lang="ts">
  import { isBusy, type RemoteData } from '@tidemark/core'
  import { explain } from '@tidemark/demo-shared'

  const { state, onretry }: { state: RemoteData<unknown>; onretry: () => void } = $props()
</script>

<!-- A state keeps its error while it is tried again, so this does not flicker. -->
{#if state.error}
  <div class="problem">
    <p role="alert">{explain(state.error)}</p>
    <button onclick={onretry}>{isBusy(state) ? 'Trying…' : 'Try again'}</button>
  </div>
{/if}
