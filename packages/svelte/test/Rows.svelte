<!-- Tells of each row that it draws. -->
<script lang="ts">
  import type { StateStore } from '../src/index.js'

  const { list, draw }: { list: StateStore<object[]>; draw: (row: object) => unknown } = $props()
</script>

{#each list.current.data ?? [] as row, at (at)}<p>{draw(row)}</p>{/each}
