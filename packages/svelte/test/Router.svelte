<!-- Shows a page while the route is not 0. -->
<script lang="ts">
  import type { ComponentProps } from 'svelte'
  import Route from './Route.svelte'

  const props: ComponentProps<typeof Route> = $props()
</script>

{#if props.route()}<Route {...props} />{:else}home{/if}
