<script setup lang="ts" vapor>
import { pollEvery } from '@tidemark/core'
import { useResource } from '@tidemark/vue'

const props = defineProps<{ id: number; loader: (id: number) => Promise<string> }>()
const { state } = useResource(props.loader, {
  input() {
    if (props.id < 0) throw new RangeError('No such id')
    return props.id
  },
  use: [pollEvery(10)],
})
</script>

<template>
  <p>{{ id }}: {{ state.data ?? state.status }}</p>
</template>
