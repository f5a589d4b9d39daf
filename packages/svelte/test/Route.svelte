<!-- A page whose input is a `$derived` of the route. -->
<script lang="ts">
  import type { TransitionConfig } from 'svelte/transition'
  import type { StateStore } from '../src/index.js'

  interface Props {
    route: () => number
    make: (input: () => number) => StateStore<string>
    through: 'current' | 'store'
    /** Whether the page lingers once it is left, as under a transition. */
    lingers?: boolean
  }

  const { route, make, through, lingers }: Props = $props()
  const id = $derived(route())
  // svelte-ignore state_referenced_locally
  const user = make(() => id)
  const linger = (_node: Element): TransitionConfig => ({ duration: lingers ? 100 : 0 })
</script>

<p out:linger|global>{(through === 'store' ? $user : user.current).data}</p>
