<script lang="ts">
  import type { BookRow } from '@tidemark/demo-shared'

  interface Props {
    book: BookRow
    selected: boolean
    onselect: () => void
    onstar: () => void
  }

  const { book, selected, onselect, onstar }: Props = $props()
</script>

<li>
  <button class="book" aria-current={selected} onclick={onselect}>
    <strong>{book.title}</strong>
    <span class="muted">{book.authorName} · {book.year}</span>
  </button>
  <button class="star" aria-label="Star {book.title}" aria-pressed={book.starred} onclick={onstar}
  ></button>
</li>
