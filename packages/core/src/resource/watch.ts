import { whenSettled } from '../listeners/settled.js'
import type { SubscribeOptions } from '../listeners/source.js'
import { findHook, type Hooks, type Port } from '../run/hooks.js'
import { isBusy } from '../state/ask.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'
import type { ActivePlugins, Engine } from './engine.js'
import { accept } from './input.js'
import { withEdits } from './present.js'
import { act, reconcile } from './reconcile.js'

function revalidate({ load, hasInput, confirmed }: Engine): void {
  if (load.phase === 'idle' && hasInput && confirmed.status !== 'notAsked') load.makeDue()
}

function startPlugins(engine: Engine, use: readonly Hooks[]): ActivePlugins {
  const port: Port = {
    state: () => withEdits(engine, engine.confirmed),
    answeredAt: () => engine.answeredAt ?? 0,
    isLoading: () => engine.load.phase === 'running',
    revalidate: () => act(engine, revalidate),
  }
  return {
    port,
    pacer: findHook(use, 'pace')?.(() => reconcile(engine)),
    stops: use.map((plugin) => plugin.watch?.(port)),
  }
}

function startWatching(engine: Engine): void {
  const { feed, settings } = engine
  if (feed) {
    const present = feed.follow(engine.seen, (value) => {
      accept(engine, value)
      reconcile(engine)
    })
    accept(engine, present)
  }
  if (settings.use) engine.plugins = startPlugins(engine, settings.use)
}

/** Stops following the input, and stops the plugins. */
export function stopWatching(engine: Engine): void {
  const { feed, plugins } = engine
  engine.watchers = 0
  feed?.stop()
  if (!plugins) return
  engine.plugins = undefined
  plugins.pacer?.stop()
  for (const stop of plugins.stops) stop?.()
}

/** The resource's `subscribe`. */
export function subscribe(
  this: Engine,
  hear: (state: AnyState) => void,
  options?: SubscribeOptions,
): () => void {
  const watches = !options?.passive && !this.closed
  if (watches) {
    if (!this.watchers) startWatching(this)
    this.watchers++
    act(this)
  }
  const listener = this.listen(hear, options?.onDispose)
  return () => {
    if (!listener.leave() || !watches || this.closed) return
    this.watchers--
    if (this.watchers) return
    stopWatching(this)
    reconcile(this)
  }
}

/** The resource's `settled`. */
export function settled(this: Engine): Promise<AnyState> {
  return whenSettled((finish) => {
    const check = (state: AnyState): void => {
      if (this.closed || this.load.phase === 'onCall') finish(notAsked())
      else if (!isBusy(state)) finish(state)
      // A new input can drop a manual resource's load, and leave the same placeholder on show.
      else if (state.placeholder) void this.load.asked?.then(() => check(this.state))
    }
    return subscribe.call(this, check)
  })
}
