<script lang="ts">
  import { pollEvery, type RemoteData } from '@tidemark/core'
  import { resource } from '../src/index.js'

  interface Props {
    id: number
    loader: (input: { id: number }) => Promise<string>
    initial?: RemoteData<string> | undefined
  }

  const props: Props = $props()
  // svelte-ignore state_referenced_locally
  const user = resource(props.loader, {
    input: () => ({ id: props.id }),
    initial: props.initial,
    use: [pollEvery(60_000)],
  })
</script>

{#if user.current.status === 'failure'}
  <p role="alert">{user.current.error.name}: {user.current.error.message}</p>
{:else if $user.status === 'success'}
  <h1>{$user.data}</h1>
{:else}
  <p>{user.current.status}</p>
{/if}
