import { equals, hasData, isBusy, sameValue, type RemoteData } from '@tidemark/core'
import { useState, useSyncExternalStore } from 'react'

/** A state and its parts. A component renders again only when one that it has read changes. */
export interface StateParts<A, E = Error> {
  /** The whole state, to narrow by `status` or to `match`. */
  readonly state: RemoteData<A, E>
  /** The state's data, if it has any. */
  readonly data: A | undefined
  /** The state's error, if it has one. */
  readonly error: E | undefined
  /** Whether the state is loading, refreshing or optimistic. */
  readonly busy: boolean
}

export type State = RemoteData<unknown, unknown>

/** Gives the state for one render's own props, which core has not heard of before the commit. */
export type Peek = (hydrating: boolean) => State

type Part = (state: State) => unknown

const whole: Part = (state) => state
const dataOf: Part = (state) => state.data
const errorOf: Part = (state) => state.error

/** What a hook keeps from render to render, only to spare renders. */
interface Memory {
  /** The parts that have ever been read. */
  readonly read: Set<Part>
  /** The last state that a render peeked, whose identity an equal one takes. */
  latest?: State
}

const newMemory = (): Memory => ({ read: new Set() })

/** Watches through `subscribe` while the component is on screen, and adds the state to `controls`. */
export function useStateParts<Controls extends object>(
  subscribe: (listener: () => void) => () => void,
  peek: Peek,
  controls: Controls,
): StateParts<unknown, unknown> & Controls {
  const [memory] = useState(newMemory)
  // Each render has its own pair, as a transition and the screen that it replaces differ in input.
  let latest = memory.latest
  let snapshot: State | undefined

  function getSnapshot(hydrating = false): State {
    const peeked = peek(hydrating)
    if (!latest || !isSame(latest, peeked)) latest = peeked
    if (!snapshot) memory.latest = latest
    if (!snapshot || differs(memory.read, snapshot, latest)) snapshot = latest
    return snapshot
  }

  let state = useSyncExternalStore(subscribe, getSnapshot, () => getSnapshot(true))

  function read(part: Part): unknown {
    if (!memory.read.has(part)) {
      memory.read.add(part)
      // An event handler or a child may be the first to read it, after a change that rendered nothing.
      if (state === snapshot) state = snapshot = latest!
    }
    return part(state)
  }

  const parts = {
    get state() {
      return read(whole) as State
    },
    get data() {
      return read(dataOf)
    },
    get error() {
      return read(errorOf)
    },
    get busy() {
      return read(isBusy) as boolean
    },
  }
  return Object.assign(parts, controls)
}

/** A `placeholder` function may build its stand-in anew each time. */
function isSame(a: State, b: State): boolean {
  return equals(a, b, a.placeholder ? sameValue : Object.is)
}

/** Whether a component that reads these parts, or has yet to read any, must render again. */
function differs(parts: Set<Part>, a: State, b: State): boolean {
  if (a === b) return false
  if (!parts.size || hasData(a) !== hasData(b)) return true
  return [...parts].some((part) => !Object.is(part(a), part(b)))
}
