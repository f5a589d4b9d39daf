<!-- An async render that reads a resource on both sides of an await. -->
<script lang="ts">
  import { pollEvery } from '@tidemark/core'
  import { get } from 'svelte/store'
  import { resource } from '../src/index.js'

  interface Props {
    loader: (input: { id: number }) => Promise<string>
    id: number
    /** What to wait for in place of the resource. */
    gate?: Promise<void>
  }

  const { loader, id, gate }: Props = $props()
  const user = resource((input: { id: number }) => loader(input), {
    input: () => ({ id }),
    use: [pollEvery(10)],
  })
  const upper = resource(({ name }: { name?: string | undefined }) => name?.toUpperCase(), {
    input: () => ({ name: user.current.data }),
  })
  const before = [$user.status, upper.current.status].join()
  // svelte-ignore state_referenced_locally
  await (gate ?? user.settled().then(upper.settled))
  const late = resource(() => loader({ id: 0 }))
  late.subscribe(() => {})
  // Older compilers give up `$user` at the first await, so this subscribes afresh.
  const after = [get(user).data ?? $user.status, upper.current.data ?? get(upper).status]
</script>

<p>{before} {after.join(' ')} {late.current.status}</p>
