<!-- Makes a resource on an input of its own. The button moves the input on. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte'
  import { writable } from 'svelte/store'
  import { resource } from '../src/index.js'
  import Pairs from './Pairs.svelte'

  interface Props extends Pick<ComponentProps<typeof Pairs>, 'through' | 'report'> {
    loader: (id: number) => Promise<string>
    kind: 'getter' | 'store'
    keepPrevious?: boolean
    shown?: () => boolean
  }

  const { loader, kind, keepPrevious, shown = () => true, ...rest }: Props = $props()
  let rune = $state(1)
  const store = writable(1)
  const id = () => (kind === 'store' ? $store : rune)
  // svelte-ignore state_referenced_locally
  const user = resource(loader, { input: kind === 'store' ? store : id, keepPrevious })
</script>

<button onclick={() => (kind === 'store' ? $store++ : rune++)}>{id()}</button>
{#if shown()}<Pairs {user} {id} {...rest} />{/if}
