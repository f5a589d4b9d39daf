import type { Outcome } from '../state/types.js'
import type { Job, Runner, State } from '../run/job.js'
import { Channel } from '../listeners/listeners.js'
import type { Hooks } from '../run/hooks.js'
import type { Edit } from '../edits/edit.js'
import type { InputSource } from '../run/input-source.js'
import type { ResourceOptions } from './resource-types.js'

/** A resource's options as the engine reads them. */
export interface Settings extends Omit<ResourceOptions<unknown, unknown, unknown>, 'use'> {
  readonly use?: readonly Hooks[] | undefined
}

/** The way to stop listening to an input or a plugin. */
export type Subscription = ReturnType<InputSource<unknown>['subscribe']> | undefined

/** An edit from `mutate` until it is folded into the confirmed data, or dropped. */
export interface Write {
  readonly edit: Edit<unknown, unknown, unknown>
  /** The input that it was made for. */
  readonly current: unknown
  /** The engine's `edits` when it was made, which a new input or a reset leaves behind. */
  readonly edits: Write[]
  /** Whether its success leaves us unsure what the server holds. */
  readonly unsure: boolean | undefined
  /** The data with this edit and all before it. */
  data: unknown
  /** Lets the next send leave, once the earlier ones have ended too. */
  release: (earlier: unknown) => void
  saved?: { readonly data: unknown }
}

/** What a resource's load is doing. One that is due starts once it is wanted and no edit is unsettled. */
export enum Phase {
  Idle,
  Due,
  Running,
}

/**
 * All that a resource knows. Every operation changes these facts and then calls `reconcile`, the one
 * place that decides from them what runs and what shows.
 *
 * A declared field takes no memory until it is set, and most resources never see an edit.
 */
export class Engine extends Channel {
  declare settings: Settings
  declare runner: Runner
  /** The state under the edits. Never optimistic. */
  declare confirmed: State

  /** Whether the loader can be called with no input. */
  declare inputless: boolean
  /** The value last seen from the `input` option. */
  declare seen: unknown
  /** The current input, if `hasInput`. It differs from `seen` after `load`. */
  current: unknown
  hasInput: boolean | undefined

  phase: Phase = Phase.Idle
  /** Whether the load is due because the input changed. */
  declare changed: boolean | undefined
  scheduled?: boolean
  job: Job | undefined
  /** The promise of the calls that asked for the load, until its first answer. */
  asked: Promise<Outcome<unknown, unknown>> | undefined
  answer: ((outcome: Outcome<unknown, unknown>) => void) | undefined

  watchers = 0
  /** The subscriptions to `input` and of the plugins, while it is watched. */
  declare following: Subscription
  declare stops: Subscription[] | undefined

  /** The edits on show, oldest first: those since the last new input, until they are folded. */
  declare edits: Write[] | undefined
  /** How many edits the server has yet to answer, of any input. */
  unsettled = 0
  /** Resolves when all of those are answered. */
  declare sends: Promise<unknown> | undefined
  /** Whether some of those were sent side by side, so that the server's order is unknown. */
  declare overlapped: unknown
  /** Whether the edits leave us unsure what the server holds, so that a load must follow them. */
  declare unsure: boolean | undefined
}
