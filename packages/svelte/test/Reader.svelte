<script lang="ts">
  import type { RemoteData } from '@tidemark/core'
  import type { StateStore } from '../src/index.js'

  interface Props {
    source: StateStore<unknown, unknown>
    through: 'current' | 'store'
    render: (state: RemoteData<unknown, unknown>) => unknown
  }

  const { source, through, render }: Props = $props()
  const state = $derived(through === 'store' ? $source : source.current)
</script>

{void render(state)}
