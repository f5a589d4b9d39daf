<script setup lang="ts">
import { isSuccess, progressRatio } from '@tidemark/core'
import { api, download, explain } from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useTask } from '@tidemark/vue'

const { state, data, error, busy, run, cancel } = useTask(api.exportBooks, {
  concurrency: 'drop',
  use: [trace('export')],
})

async function start(): Promise<void> {
  const result = await run()
  if (isSuccess(result)) download('reading-list.json', result.data)
}
</script>

<template>
  <section class="card export" aria-label="Export">
    <h2>Export</h2>
    <progress v-if="busy" aria-label="Exported so far" :value="progressRatio(state) ?? 0" />
    <p v-else-if="error" class="problem" role="alert">{{ explain(error) }}</p>
    <p v-else class="muted">The whole list, with your stars, as a JSON file.</p>
    <footer>
      <p class="muted" role="status">{{ data && `Exported ${data.length} books.` }}</p>
      <button :aria-disabled="!busy" @click="cancel()">Cancel</button>
      <button class="primary" :aria-disabled="busy" @click="start">Export</button>
    </footer>
  </section>
</template>
