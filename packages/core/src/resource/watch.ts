import { isBusy } from '../state/ask.js'
import { failure, notAsked } from '../state/make.js'
import type { Engine } from './engine.js'
import { accept, catchUp, unsubscribe } from './input.js'
import type { State } from '../run/job.js'
import { leave, listen } from '../listeners/listeners.js'
import { act, present, reconcile } from './reconcile.js'
import type { SubscribeOptions } from '../listeners/source.js'

function startWatching(engine: Engine): void {
  // Of the values that arrive during `subscribe`, only the last is the input's present value.
  let latest = engine.seen
  engine.following = engine.settings.input?.subscribe((value) => {
    latest = value
    if (engine.watchers) {
      accept(engine, value)
      reconcile(engine)
    }
  })
  accept(engine, latest)
  engine.stops = engine.settings.use?.map((plugin) => plugin.watch?.(engine))
}

/** Stops following the input, and stops the plugins. */
export function stopWatching(engine: Engine): void {
  engine.watchers = 0
  unsubscribe(engine.following)
  engine.stops?.forEach(unsubscribe)
  engine.following = engine.stops = undefined
}

/** The resource's `subscribe`. */
export function subscribe(
  this: Engine,
  hear: (state: State) => void,
  options?: SubscribeOptions,
): () => void {
  const watches = !options?.passive && !this.disposed
  if (watches) {
    if (!this.watchers) startWatching(this)
    this.watchers++
    act(this)
  }
  const listener = listen(this, hear, options?.onDispose)
  return () => {
    if (leave(listener) && watches && !--this.watchers) {
      stopWatching(this)
      reconcile(this)
    }
  }
}

/** The resource's `peek`: it plays a first subscription through on a copy of the engine. */
export function peek(this: Engine): State {
  // Watched and with no input to follow, it has nothing to foresee.
  if (this.watchers && !this.following) return this.handle.state
  const copy = { ...(this as Omit<Engine, 'answer'>), answer: undefined }
  if (!this.disposed) catchUp(copy)
  return present(copy, true)
}

/** The resource's `settled`. */
export async function settled(this: Engine): Promise<State> {
  let stop!: () => void
  const state = await new Promise<State>((resolve) => {
    stop = subscribe.call(this, (heard) => {
      if (!isBusy(heard)) resolve(this.disposed ? notAsked() : heard)
    })
  })
  stop()
  return 'error' in state ? failure(state.error) : state
}
