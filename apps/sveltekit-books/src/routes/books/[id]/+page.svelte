<script lang="ts">
  import { enhance } from '$app/forms'
  import { invalidateAll } from '$app/navigation'
  import { book, toggleStar } from '@tidemark/books-shared'
  import { isBusy } from '@tidemark/core'
  import { getCache, query } from '@tidemark/svelte'
  import type { PageProps } from './$types'

  const { params }: PageProps = $props()
  const cache = getCache()
  const detail = query(book, { input: () => Number(params.id) })
  const { data, error } = $derived(detail.current)
</script>

<article aria-busy={isBusy(detail.current)}>
  {#if error}<p role="alert">{error.message}</p>{/if}
  {#if data}
    <h1>{data.title}</h1>
    <nav>
      <button aria-pressed={data.starred} onclick={() => toggleStar(cache, data)}>Star</button>
      <button onclick={invalidateAll}>Refresh</button>
      <a href="/books/{data.id + 1}">Next</a>
    </nav>
    <form method="POST" use:enhance>
      <input name="title" aria-label="New title" required />
      <button>Rename</button>
    </form>
  {/if}
</article>
