<!-- Runs a function as a component's script, and shows what the function that it returns gives. -->
<script lang="ts">
  const { setup }: { setup: () => (() => unknown) | void } = $props()
  // svelte-ignore state_referenced_locally
  const view = setup()
</script>

{view?.()}
