import { flushSync } from 'svelte'
import { onTestFinished } from 'vitest'

/** A piece of reactive state that lives outside any component. */
export function box<T>(first: T): { value: T } {
  let value = $state.raw(first)
  return {
    get value(): T {
      return value
    },
    set value(next) {
      value = next
    },
  }
}

/** A `$derived` of `compute`, as a getter. */
export function derived<T>(compute: () => T): () => T {
  const value = $derived.by(compute)
  return () => value
}

/** Runs `work` in an `$effect`, now and on each change, until it is stopped or the test ends. */
export function effect(work: () => unknown): () => void {
  const stop = $effect.root(() => {
    $effect(() => void work())
  })
  onTestFinished(stop)
  flushSync()
  return stop
}
