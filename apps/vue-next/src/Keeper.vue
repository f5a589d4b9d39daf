<script setup lang="ts" vapor>
import Polling from './Polling.vue'

defineProps<{ page: { id: number; shown: boolean }; loader: (id: number) => Promise<string> }>()
</script>

<template>
  <KeepAlive><Polling v-if="page.shown" :id="page.id" :loader /></KeepAlive>
</template>
