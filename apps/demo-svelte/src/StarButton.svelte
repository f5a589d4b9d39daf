<script lang="ts">
  import { writes, type BookRow } from '@tidemark/demo-shared'
  import { getCache } from '@tidemark/svelte'

  const { book }: { book: BookRow } = $props()
  const cache = getCache()
</script>

<button
  class="star"
  aria-label="Star {book.title}"
  aria-pressed={book.starred}
  onclick={() => writes.toggleStar(cache, book)}
></button>
