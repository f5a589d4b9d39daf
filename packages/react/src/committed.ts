import type { InputSource } from '@tidemark/core'
import { useEffect, useInsertionEffect } from 'react'

/** A value of the last render that React committed, as a source for core to follow. */
export class Committed<T> implements InputSource<T> {
  readonly listeners = new Set<(value: T) => void>()

  constructor(public value: T) {}

  subscribe(listener: (value: T) => void): () => void {
    this.listeners.add(listener)
    listener(this.value)
    return () => this.listeners.delete(listener)
  }
}

/**
 * Hands a render's value to `committed`, if and when React commits that render. Call it after reading
 * the state, or the news would reach the last render's listener and cost one render more.
 */
export function useCommit<T>(committed: Committed<T>, value: T): void {
  // Before every other effect, so that a control called in one, even a child's, finds the new value.
  useInsertionEffect(() => {
    committed.value = value
  }, [committed, value])

  // Apart, since the news changes states, which an insertion effect may not do.
  useEffect(() => {
    for (const listener of committed.listeners) listener(value)
  }, [committed, value])
}
