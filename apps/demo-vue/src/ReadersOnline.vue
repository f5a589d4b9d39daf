<script setup lang="ts">
import { match, pollEvery, retryOnError } from '@tidemark/core'
import { api } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useResource } from '@tidemark/vue'
import { computed } from 'vue'

const { state } = useResource(api.countReaders, {
  use: [pollEvery(4000), retryOnError(), trace('readers')],
})

const label = computed(() =>
  match(state.value, {
    success: (count) => `${count} readers online`,
    failure: () => 'Could not count the readers',
    otherwise: () => 'Counting readers…',
  }),
)
</script>

<template>
  <p class="readers" :data-status="state.status">
    {{ label }} <strong v-if="state.attempt">attempt {{ state.attempt }}</strong>
  </p>
</template>
