<script setup lang="ts">
import { pollEvery, type RemoteData } from '@tidemark/core'
import { useResource } from '../src/index.js'

const props = defineProps<{
  id: number
  loader: (input: { id: number }) => Promise<string>
  initial?: RemoteData<string> | undefined
  /** If given, the page waits for its data and hands the state over. */
  keep?: ((state: RemoteData<string>) => void) | undefined
}>()

const { state, settled } = useResource(props.loader, {
  input: () => ({ id: props.id }),
  initial: props.initial,
  use: [pollEvery(60_000)],
})
if (props.keep) {
  await settled()
  props.keep(state.value)
}
</script>

<template>
  <p v-if="state.status === 'failure'" role="alert">
    {{ state.error.name }}: {{ state.error.message }}
  </p>
  <h1 v-else-if="state.status === 'success'">{{ state.data }}</h1>
  <p v-else>{{ state.status }}</p>
</template>
