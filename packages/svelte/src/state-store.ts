import { equals, notAsked, type RemoteData, type StateSource } from '@tidemark/core'
import { untrack } from 'svelte'
import { createSubscriber } from 'svelte/reactivity'
import type { Readable } from 'svelte/store'
import type { Input } from './input.js'
import { isServerRender } from './server-render.js'

/** A state, as a readable store (`$user`) and for runes (`user.current`). Data is never proxied. */
export interface StateStore<A, E = Error> extends Readable<RemoteData<A, E>> {
  /** The state. An effect or a template that reads it follows it, and counts as a subscriber. */
  readonly current: RemoteData<A, E>
}

type State = RemoteData<unknown, unknown>
type Source = StateSource<unknown, unknown>
type Method = (...args: never[]) => unknown

const NOT_CONTROLS = /* @__PURE__ */ new Set(['state', 'subscribe', 'peek', 'isRestored', 'more'])

/** Wraps a method that runs the user's getter, loader or edits, whose reads its caller must not track. */
export function untracked<M extends Method>(method: M): M {
  return ((...args: never[]) => untrack(() => method(...args))) as M
}

/**
 * Has a `derived` of both an input store and the source wait for the source, by passing on the
 * store's warning that a new value is coming.
 */
function subscribeInStep(
  source: Source,
  stores: readonly Input[],
  run: (state: State) => void,
  invalidate: () => void,
): () => void {
  let isAwaited = false
  function tell(state: State): void {
    isAwaited = false
    run(state)
  }
  function warn(): void {
    isAwaited = true
    invalidate()
  }
  const stops = [
    source.subscribe(tell),
    // After the source, which has then taken in the value. Its state may be the same as before.
    ...stores.map((store) => store.subscribe(() => isAwaited && tell(source.state), warn)),
  ]
  return () => stops.forEach((stop) => stop())
}

/** A server render ends no subscription, so there it watches nothing. */
function passive(source: Source, peek: () => State): Source {
  return { ...source, subscribe: (hear) => source.subscribe(() => hear(peek()), { passive: true }) }
}

/** The Svelte handle of a core resource, task or view that follows `inputs`: its methods, and `current`. */
export function toHandle(given: Source, inputs: readonly (Input | undefined)[] = []): object {
  const { peek } = given
  const source = peek && isServerRender() ? passive(given, peek) : given
  const getters = inputs.filter((input) => input?.read) as Required<Input>[]
  const stores = inputs.filter((input) => input && !input.read) as Input[]

  let last: State = notAsked()

  const track = createSubscriber((update) => {
    // The first state needs no announcement: the reader that started us is about to read it.
    let started = false
    const hear = (): unknown => started && update()
    // A reader may have seen the state for a new input that a call undid before it was announced.
    const stops = [source.subscribe(hear), ...getters.map((getter) => getter.subscribe(hear))]
    started = true
    return () => stops.forEach((stop) => stop())
  })
  const handle: Record<string, unknown> = {
    get current(): State {
      track()
      // Depending on the getters themselves, a reader never lags behind them while effects wait to run.
      for (const getter of getters) getter.read()
      return untrack(() => {
        const { state } = given
        const next = peek?.() ?? state
        // A state that was peeked and then announced is no news, unless it lies over another.
        const known = next.status === 'optimistic' ? [state] : [last, state]
        return (last = known.find((one) => equals(one, next)) ?? next)
      })
    },
    subscribe: untracked((run: (state: State) => void, invalidate?: () => void) =>
      typeof invalidate === 'function'
        ? subscribeInStep(source, stores, run, invalidate)
        : source.subscribe(run, invalidate),
    ),
  }
  for (const name of Object.keys(given).filter((key) => !NOT_CONTROLS.has(key))) {
    handle[name] = untracked(given[name as keyof Source] as Method)
  }
  return handle
}
