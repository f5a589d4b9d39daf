<script setup lang="ts">
import type { RemoteData } from '@tidemark/core'
import { watch, watchEffect } from 'vue'
import { useResource } from '../src/index.js'

const props = defineProps<{
  id: number
  keepPrevious: boolean
  report: (place: string, id: number, state: RemoteData<string>) => void
}>()

const look = (place: string) => props.report(place, props.id, state.value)
// Made before the resource, so that it runs before the resource's own watcher.
watch(
  () => props.id,
  () => look('earlier watcher'),
)
const { state } = useResource(async (id: number) => `user ${id}`, {
  input: () => props.id,
  keepPrevious: props.keepPrevious,
})
for (const flush of ['sync', 'pre', 'post'] as const) watchEffect(() => look(flush), { flush })
</script>

<template>{{ look('render') }}{{ id }}: {{ state.data ?? state.status }}</template>
