import { effect, untracked, type ReadonlySignal } from '@preact/signals-core'
import type { InputSource } from '@tidemark/core'

/** A value that changes: a signal, or a getter that reads signals. */
export type SignalOrGetter<T> = ReadonlySignal<T> | (() => T)

/** The option of that name as a getter, if it was given. */
export function toGetter<T>(name: string, option?: SignalOrGetter<T>): (() => T) | undefined {
  if (option === undefined || typeof option === 'function') return option
  if (typeof option?.peek === 'function') return () => option.value
  throw new TypeError(
    `Expected \`${name}\` to be a signal or a getter, got ${typeof option}. Leave out \`.value\``,
  )
}

/** A getter as core follows it. While it throws, core hears nothing and keeps the last value. */
export function toSource<T>(read: () => T): InputSource<T> {
  return {
    subscribe: (hear) =>
      unownedEffect(() => {
        try {
          const value = read()
          untracked(() => hear(value))
        } catch {
          // Whoever reads the state gets this error, and so the nearest error boundary does.
        }
      }),
  }
}

/**
 * An effect that only its caller can stop. In signals-core 1.14.0 a model takes every effect that
 * starts while it is being built, and would end this one for the watchers outside the model too.
 */
function unownedEffect(run: () => void): () => void {
  let wanted = true
  let stop: () => void
  function start(): void {
    // The outer effect reads nothing, so its cleanup runs only when it is disposed.
    stop = effect(() => {
      const stopRunning = effect(run)
      return () => {
        stopRunning()
        if (wanted) start()
      }
    })
  }
  start()
  return () => {
    wanted = false
    stop()
  }
}
