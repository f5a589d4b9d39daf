import type { RemoteData, StateSource } from '@tidemark/core'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import type { Readable } from 'svelte/store'

/** A state, as a readable store (`$user`) and for runes (`user.current`). Data is never proxied. */
export interface StateStore<A, E = Error> extends Readable<RemoteData<A, E>> {
  /** The state. An effect or a template that reads it follows it, and counts as a subscriber. */
  readonly current: RemoteData<A, E>
}

type Method = (...args: unknown[]) => unknown

/**
 * The Svelte handle of a core resource or task: its methods, and `current`, which gives `read()`.
 * The methods run the user's getter, loader and edits, whose reads the calling effect must not track.
 */
export function toHandle(
  { state: _state, peek: _peek, ...methods }: StateSource<unknown, unknown>,
  read: () => unknown,
  input?: Readable<unknown>,
): object {
  const track = createSubscriber((update) => {
    // The first state needs no announcement: the reader that started us is about to read it.
    let started = false
    const hear = (): unknown => started && update()
    const stop = methods.subscribe(hear)
    // A reader may have seen the state for a new input that a call undid before it was announced.
    const stopInput = input?.subscribe(hear)
    started = true
    return () => {
      stop()
      stopInput?.()
    }
  })
  const handle: Record<string, unknown> = {
    get current(): unknown {
      track()
      return read()
    },
  }
  for (const [name, method] of Object.entries(methods) as [string, Method][]) {
    handle[name] = (...args: unknown[]) => untrack(() => method(...args))
  }
  return handle
}
