import type { OpenEdits } from '../edits/open-edits.js'
import { InputFeed } from '../input/input-feed.js'
import { Channel } from '../listeners/channel.js'
import { toHooks, wrapLoader, type Hooks, type Pacer, type Port } from '../run/hooks.js'
import type { Runner } from '../run/job.js'
import type { AnyState } from '../state/infer.js'
import { Load } from './load.js'
import type { ResourceOptions } from './resource-types.js'

/** A resource's options as the engine reads them. */
export interface Settings extends Omit<ResourceOptions<unknown, unknown, unknown>, 'use'> {
  readonly use?: readonly Hooks[] | undefined
}

/** The sends that the server has yet to answer, whatever input they were made for. */
export interface Outbox {
  unsettled: number
  /** Resolves when all of them are answered. */
  drained: Promise<unknown> | undefined
  /** Whether some were sent side by side, so that the server's order is unknown. */
  overlapped: boolean
}

/** The plugins at work while a resource is watched. */
export interface ActivePlugins {
  readonly port: Port
  readonly pacer: Pacer | undefined
  readonly stops: readonly ((() => void) | undefined)[]
}

/**
 * All that a resource knows. Every operation changes these facts and then calls `reconcile`, the one
 * place that decides from them what runs and what shows.
 *
 * A declared field takes no memory until it is set, and most resources have no edit and no plugin.
 */
export class Engine extends Channel {
  readonly runner: Runner
  readonly load: Load = new Load()
  /** The state under the edits. Never optimistic. */
  confirmed: AnyState
  watchers = 0
  /** Whether a microtask is on its way to start the load. */
  scheduled = false

  readonly feed: InputFeed | undefined
  /** Whether the loader can be called with no input. */
  readonly inputless: boolean
  /** The value last seen from the `input` option. */
  seen: unknown
  /** The current input, if `hasInput`. It differs from `seen` after `load`. */
  current: unknown
  hasInput = false
  /** Whether it ever had one, so that the next is a change. */
  hadInput = false
  /** Whether the load is due because the input changed. */
  inputChanged = false

  /** The edits made since the last new input, while some are not yet folded. */
  declare edits: OpenEdits | undefined
  /** Whether an edit asked for a load to follow those. */
  declare refreshFollows: boolean | undefined
  declare outbox: Outbox | undefined

  declare plugins: ActivePlugins | undefined
  /** When the last answer came. Only plugins ask, so only with them is the clock read. */
  declare answeredAt: number | undefined

  constructor(
    loader: Runner,
    readonly settings: Settings,
    initial: AnyState,
  ) {
    super(initial)
    const { input, manual, use } = settings
    this.confirmed = initial
    this.runner = use === undefined ? loader : wrapLoader(loader, toHooks(use))
    this.feed = input === undefined ? undefined : new InputFeed('`input`', input)
    // A manual loader that declares a parameter has nothing to refresh until `load` fills it.
    this.inputless = !input && !(manual && loader.length)
    if (use) this.listenWith(use)
  }

  /** Whether anybody wants the load. */
  get isWanted(): boolean {
    return this.watchers > 0 || !!this.load.asked
  }

  /** Whether a live feed has answered and is still connected. */
  get isFeeding(): boolean {
    return !!this.settings.live && this.load.phase === 'running' && !!this.load.streamed
  }

  noteAnswer(): void {
    if (this.settings.use) this.answeredAt = Date.now()
  }
}
