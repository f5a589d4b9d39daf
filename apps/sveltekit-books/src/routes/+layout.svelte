<script lang="ts">
  import { page } from '$app/state'
  import { book } from '@tidemark/books-shared'
  import '@tidemark/books-shared/app.css'
  import { query, setKitCache } from '@tidemark/svelte'
  import { onMount } from 'svelte'
  import type { LayoutProps } from './$types'

  const { children }: LayoutProps = $props()
  setKitCache(page.data, { freshFor: 30_000 })

  const shown = query(book, { input: () => (page.params.id ? Number(page.params.id) : undefined) })
  const { data } = $derived(shown.current)
  let isReady = $state(false)
  onMount(() => (isReady = true))
</script>

<header data-ready={isReady}>
  <a href="/">All books</a>
  {#if data}<span>{data.reader} reads {data.title}{data.starred ? ' ★' : ''}</span>{/if}
</header>
<main>{@render children()}</main>
