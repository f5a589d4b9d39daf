<!-- A type test: it is checked, and never mounted. -->
<script lang="ts">
  import { createResource } from '@tidemark/core'
  import { resource } from '../src/index.js'

  const user = resource(async () => ({ name: 'Ada' }))
  const shared = createResource(async () => 1)

  /** Compiles only where the value may be missing. */
  const unsure = <T,>(value: T, ..._proof: undefined extends T ? [] : [never]) => value
</script>

{user.current.data?.name}
{unsure($user.data)}
{#if user.current.status === 'success'}
  {user.current.data.name}
{:else if user.current.status === 'failure'}
  {user.current.error.message} {unsure(user.current.data)}
{/if}
{#if $user.status === 'refreshing'}{$user.data.name}{/if}
{#if $shared.status === 'success'}{$shared.data.toFixed()}{/if}
