<script lang="ts">
  import { resource } from '../src/index.js'

  const { search }: { search: (input: object) => Promise<string[]> } = $props()
  const filter = $state({ query: 'a', page: 1, open: false })
  const found = resource((input: object) => search(input), {
    input: () => ({ query: filter.query, paging: { page: filter.page } }),
  })
  const add = () =>
    found.mutate({ update: (list) => [...list, 'mine'], send: () => new Promise(() => {}) })
</script>

<button name="page" onclick={() => filter.page++}>Next</button>
<button name="open" onclick={() => (filter.open = true)}>{filter.open}</button>
<button name="add" onclick={add}>Add</button>
<p>{found.current.status} {$found.data}</p>
