<!-- Reports the input beside the state from every kind of place that can read both. -->
<script lang="ts">
  import type { RemoteData } from '@tidemark/core'
  import type { StateStore } from '../src/index.js'

  interface Props {
    user: StateStore<string>
    id: () => number
    through: 'current' | 'store'
    report: (place: string, id: number, state: RemoteData<string>) => void
  }

  const { user, id, through, report }: Props = $props()
  const read = () => (through === 'store' ? $user : user.current)
  const look = (place: string) => report(place, id(), read())
  const state = $derived(read())

  $effect.pre(() => look('$effect.pre'))
  $effect(() => look('$effect'))
  $effect(() => report('$derived', id(), state))
</script>

{#if (look('block'), true)}
  <p>{void look('text')}{id()}: {state.data ?? state.status}</p>
{/if}
