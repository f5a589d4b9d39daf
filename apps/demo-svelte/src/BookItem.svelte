<script lang="ts">
  import { ifLingering, queries, type BookRow } from '@tidemark/demo-shared'
  import { getCache } from '@tidemark/svelte'
  import StarButton from './StarButton.svelte'

  interface Props {
    book: BookRow
    selected: boolean
    onselect: () => void
  }

  const { book, selected, onselect }: Props = $props()
  const cache = getCache()
  const prefetch = (): void => queries.prefetchDetails(cache, book)
</script>

<li>
  <button
    class="book"
    aria-current={selected}
    onclick={onselect}
    onpointerenter={(event) => ifLingering(event, prefetch)}
  >
    <strong>{book.title}</strong>
    <span class="muted">{book.authorName} · {book.year}</span>
  </button>
  <StarButton {book} />
</li>
