<script setup lang="ts">
import { isBusy, type RemoteData } from '@tidemark/core'
import { explain } from '@tidemark/demo-shared'

defineProps<{ state: RemoteData<unknown> }>()
defineEmits<{ retry: [] }>()
</script>

<template>
  <!-- A state keeps its error while it is tried again, so this does not flicker. -->
  <div v-if="state.error" class="problem">
    <p role="alert">{{ explain(state.error) }}</p>
    <button @click="$emit('retry')">{{ isBusy(state) ? 'Trying…' : 'Try again' }}</button>
  </div>
</template>
