<script lang="ts">
  import { books } from '@tidemark/books-shared'
  import { query } from '@tidemark/svelte'

  const list = query(books)
</script>

<h1>Books</h1>
{#if $list.error}<p role="alert">{$list.error.message}</p>{/if}
<ul>
  {#each $list.data ?? [] as { id, title, starred } (id)}
    <li><a href="/books/{id}">{title}</a>{starred ? ' ★' : ''}</li>
  {/each}
</ul>
