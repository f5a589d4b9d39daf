<!-- Shows a child whose input can be read only while there is a user. -->
<script lang="ts">
  import Setup from './Setup.svelte'

  const { when, setup }: { when: () => unknown; setup: () => () => unknown } = $props()
</script>

{#if when()}<Setup {setup} />{:else}nobody{/if}
