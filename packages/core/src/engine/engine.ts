import type { Outcome } from '../state/types.js'
import type { Job, Runner, State } from './job.js'
import type { Channel } from './listeners.js'
import type { Hooks } from './plugin.js'
import type { Edit, ResourceOptions } from './resource-types.js'

/** A resource's options as the engine reads them. */
export interface Settings extends Omit<ResourceOptions<unknown, unknown, unknown>, 'use'> {
  readonly use?: readonly Hooks[] | undefined
}

/** An edit from `mutate` until it is folded into the confirmed data, or dropped. */
export interface Write {
  readonly edit: Edit<unknown, unknown, unknown>
  readonly input: unknown
  /** The list that it was shown in, which a new input or a reset leaves behind. */
  readonly list: Write[]
  readonly resolve: (result: Outcome<unknown, unknown>) => void
  /** The data with this edit and all before it. */
  data: unknown
  /** Whether a load must follow its success. */
  refresh: boolean | undefined
  sent?: boolean
  saved?: { readonly data: unknown }
}

/**
 * All that a resource knows. Every operation changes these facts and then calls `reconcile`, the one
 * place that decides from them what runs and what shows.
 */
export interface Engine extends Channel {
  readonly settings: Settings
  readonly runner: Runner
  /** Whether the loader can be called with no input. */
  readonly inputless: boolean

  /** The state under the edits. Never optimistic. */
  confirmed: State

  /** The value last seen from the `input` option. */
  seen: unknown
  /** The current input, if `hasInput`. It differs from `seen` after `load`. */
  input: unknown
  hasInput: boolean

  /** A load that is due starts once it is wanted and no edit holds it back. */
  load: 'idle' | 'due' | 'running'
  /** Whether the load is due because the input changed. */
  changed: boolean
  scheduled: boolean
  job: Job | undefined
  /** The promise of the calls that asked for the load, until its first answer. */
  asked: Promise<Outcome<unknown, unknown>> | undefined
  answer: ((outcome: Outcome<unknown, unknown>) => void) | undefined

  watchers: number
  /** The subscriptions to `input` and of the plugins, while it is watched. */
  following: ReturnType<NonNullable<Settings['input']>['subscribe']> | undefined
  stops: ((() => void) | undefined)[] | undefined

  /** The edits on show, oldest first: those since the last new input, until they are folded. */
  edits: Write[] | undefined
  /** The edits that the server has yet to answer, of any input, oldest first. */
  outbox: Write[] | undefined
  /** Whether the edits leave us unsure what the server holds, so that a load must follow them. */
  unsure: boolean
}
