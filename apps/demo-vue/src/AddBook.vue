<script setup lang="ts">
import { fromResult, isSuccess } from '@tidemark/core'
import {
  draftFields,
  emptyDraft,
  explain,
  writes,
  type Book,
  type Draft,
} from '@tidemark/demo-shared'
import { trace } from '@tidemark/devtools'
import { useCache, useTask } from '@tidemark/vue'
import { computed, ref } from 'vue'

const emit = defineEmits<{ added: [book: Book] }>()

const cache = useCache()
const save = fromResult((draft: Draft) => writes.addBook(cache, draft))
// 'drop' ignores a second submit while the first is under way.
const { data, error, busy, run } = useTask(save, { concurrency: 'drop', use: [trace('add book')] })

const draft = ref({ ...emptyDraft })
// The error is either what was thrown, or what the server has against each field.
const invalid = computed(() => (error.value instanceof Error ? undefined : error.value?.fields))

async function submit(): Promise<void> {
  const result = await run({ ...draft.value })
  if (!isSuccess(result)) return
  draft.value = { ...emptyDraft }
  emit('added', result.data)
}
</script>

<template>
  <form class="card" aria-label="Add a book" autocomplete="off" @submit.prevent="submit">
    <h2>Add a book</h2>
    <div class="fields">
      <div v-for="{ name, label } in draftFields" :key="name" class="field">
        <label :for="name">{{ label }}</label>
        <input
          :id="name"
          v-model="draft[name]"
          :aria-invalid="!!invalid?.[name]"
          :aria-describedby="`${name}-error`"
        />
        <p :id="`${name}-error`" aria-live="polite">{{ invalid?.[name] }}</p>
      </div>
    </div>
    <p v-if="error instanceof Error" class="problem" role="alert">{{ explain(error) }}</p>
    <footer>
      <p class="muted" role="status">{{ data && 'Added to the list.' }}</p>
      <button class="primary" :aria-disabled="busy">{{ busy ? 'Adding…' : 'Add book' }}</button>
    </footer>
  </form>
</template>
