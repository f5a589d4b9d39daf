import { tick, untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import { toStore, type Readable } from 'svelte/store'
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

/**
 * Follows a getter while it has subscribers. Call it untracked.
 *
 * It first opens a root effect that never runs again, as a home for the derived and for the effect
 * that follows it. In that home they outlive any component, and come before every effect that the
 * caller creates later, so `$user` has changed by the time those run. The home itself depends on
 * nothing, so nothing keeps it from being collected.
 */
export function follow(get: () => unknown): Followed {
  const [latest, define] = derive()
  // A new array each time, or the store would compare with a value that went stale while unwatched.
  const moveIn = createSubscriber(() => void (changes = toStore(() => [latest()])))
  let changes: Readable<unknown> = toStore(moveIn)
  changes.subscribe(() => {})
  // Only now, since a getter that reads another resource starts it.
  define(() => {
    try {
      return get()
    } catch (error) {
      return new Thrown(error)
    }
  })

  function read(): unknown {
    const value = latest()
    if (value instanceof Thrown) throw value.error
    return value
  }

  function subscribe(hear: (value: unknown) => void): () => void {
    let subscribed = true
    const stop = changes.subscribe(() => {
      const value = untrack(latest)
      if (!(value instanceof Thrown)) return untrack(() => hear(value))
      // Running early, we may meet `user.id` before `{#if user}` has removed the component that reads
      // it. The error is a real one only if the subscriber outlasts this update.
      void tick().then(() => queueMicrotask(() => subscribed && read()))
    })
    return () => {
      subscribed = false
      stop()
    }
  }
  return { read, subscribe }
}
