import { tick, untrack } from 'svelte'
import { SvelteSet } from 'svelte/reactivity'
import type { Readable } from 'svelte/store'
import { watchChanges } from './changes.js'
import { derive } from './derive.js'

/** A getter as a store, whose subscribers hear its present value and then each change. */
export interface Followed extends Readable<unknown> {
  /** The present value, which the calling effect then depends on. It throws if the getter does. */
  readonly read: () => unknown
}

/** What the getter threw, kept as a value so that the effect that follows it is not harmed. */
class Thrown {
  constructor(readonly error: unknown) {}
}

/** The value that the first subscriber met, which may have been inside a `fork`. */
interface Start {
  readonly value: unknown
  /** What is written inside a fork cannot be seen outside it until it is committed. */
  readonly mark: SvelteSet<true>
}

/** Follows a getter while it has subscribers. Call it untracked. */
export function follow(get: () => unknown): Followed {
  const latest = derive(() => {
    try {
      return get()
    } catch (error) {
      return new Thrown(error)
    }
  })
  const onChange = watchChanges(latest)
  /** What each subscriber was told last. */
  const tellers = new Map<() => void, unknown>()
  let start: Start | undefined
  let lastRead: unknown

  /** Core asks again in a microtask, outside any fork, and must get what its reader saw. */
  const isAhead = (): boolean => untrack(() => start?.mark.size === 0)
  const present = (): unknown => (isAhead() ? start!.value : untrack(latest))

  /** Announces a value that a reader saw and our effect did not, as after a fork or a paused branch. */
  function catchUp(): void {
    for (const [tell, told] of tellers) if (!Object.is(present(), told)) tell()
  }

  function read(): unknown {
    // A reader outside the fork comes before one that may never be shown.
    if (isAhead()) start = undefined
    const value = latest()
    if (!Object.is(value, lastRead)) queueMicrotask(catchUp)
    lastRead = value
    if (value instanceof Thrown) throw value.error
    return value
  }

  function subscribe(hear: (value: unknown) => void): () => void {
    function tell(): void {
      const value = present()
      tellers.set(tell, value)
      if (!(value instanceof Thrown)) return untrack(() => hear(value))
      // Running early, we may meet `user.id` before `{#if user}` has removed the component that reads
      // it. The error is a real one only if the subscriber outlasts this update.
      void tick().then(() => queueMicrotask(() => tellers.has(tell) && read()))
    }
    if (!tellers.size)
      start = untrack(() => ({ value: latest(), mark: new SvelteSet<true>().add(true) }))
    const stop = onChange(tell)
    return () => {
      tellers.delete(tell)
      if (!tellers.size) start = undefined
      stop()
    }
  }
  return { read, subscribe }
}
