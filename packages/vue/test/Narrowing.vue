<!-- A type test: it is checked, and never mounted. -->
<script setup lang="ts">
import { fromPromise, useResource } from '../src/index.js'

const { state, data, busy } = useResource(async () => ({ name: 'Ada' }))
const promised = fromPromise(Promise.resolve(1))
</script>

<template>
  <p :hidden="busy">{{ state.data?.name }} {{ data?.name }} {{ state.progress?.loaded }}</p>
  <p v-if="state.status === 'success'">{{ state.data.name }}</p>
  <p v-else-if="state.status === 'failure'">{{ state.error.message }}</p>
  <p v-if="promised.status === 'success'">{{ promised.data.toFixed() }}</p>
  <!-- @vue-expect-error -->
  <p :title="state.data.name" />
  <!-- @vue-expect-error -->
  <p v-if="state.status === 'failure'" :title="state.data.name" />
</template>
