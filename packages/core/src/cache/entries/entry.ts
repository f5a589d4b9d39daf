import type { OpenEdits } from '../../edits/open-edits.js'
import { Link, type Ring } from '../../listeners/ring.js'
import type { Port } from '../../run/hooks.js'
import type { Job, Surroundings } from '../../run/job.js'
import type { AnyState } from '../../state/infer.js'
import { notAsked } from '../../state/make.js'
import type { Pages } from '../keys/definition.js'
import type { LoadCause } from '../tool-types.js'
import type { Recipe } from './recipe.js'
import type { Rounds, Viewer } from './rounds.js'
import type { Waiters } from './waiters.js'

/** The cache, as its entries see it. */
export interface Host {
  readonly server: boolean
  readonly surroundings: Surroundings
  readonly rounds: Rounds<Entry>
}

/** All that a cache holds under one query's name. */
export class Shelf {
  readonly entries = new Map<string, Entry>()
  /** The views that listen without watching, by key. They may be there before their entry, or after. */
  readonly audiences = new Map<string, Set<Viewer>>()
  /** When it was last invalidated, written or updated, and last cleared. No snapshot undoes either. */
  changedAt = -Infinity
  clearedAt = -Infinity

  constructor(
    readonly host: Host,
    readonly name: string,
  ) {}

  /** Moves a view from one audience to another. */
  reseat(viewer: Viewer, from: string | undefined, to: string | undefined): void {
    const { audiences } = this
    if (from !== undefined) {
      const audience = audiences.get(from)
      audience?.delete(viewer)
      if (!audience?.size) audiences.delete(from)
    }
    if (to !== undefined) audiences.set(to, (audiences.get(to) ?? new Set<Viewer>()).add(viewer))
  }
}

/** A view's place among the watchers of an entry. */
export interface Watcher extends Link {
  readonly viewer: Viewer
}

/** One call of an entry's loader. */
export interface Run {
  readonly job: Job
  readonly cause: LoadCause
  /** Whether it goes ahead of open writes, so that its answer can only be a placeholder. */
  readonly early: boolean
  /** Loading, with its progress, attempt or draft. A stream that rests on a value has none. */
  news: AnyState | undefined
  /** The last value of a stream, once it has answered. */
  streamed: { readonly data: unknown } | undefined
  pages: Pages | undefined
}

/** The wait of an entry with no data behind open writes. */
export interface Holdup {
  phase: 'waiting' | 'over' | 'used'
  readonly stop: () => void
}

/** A list's next page, as its entry sees it. */
export interface NextPage {
  readonly state: AnyState
  /** Whether a call waits for it. */
  readonly isAsked: boolean
  /** Starts or stops the page, as the list's own load and the open writes allow. */
  reconcile(): void
  /** Hears how the list's own load has ended. */
  afterLoad(outcome: AnyState): void
  drop(): void
}

/**
 * All that is known of one query for one input. Every operation changes these facts and calls `touch`.
 * `reconcile` then decides from them what runs and what shows. At rest it is a link in an expiry ring.
 *
 * A declared field takes no memory until it is set, and most entries need few of them.
 */
export class Entry extends Link {
  /** Both are unset in a restored entry until something names it. */
  input: unknown
  recipe: Recipe | undefined

  /** What is known, whatever is going on: never optimistic, and busy only as a placeholder. */
  confirmed: AnyState = notAsked()
  /** What shows. */
  state: AnyState = this.confirmed
  /** When the data came, and when the last answer or failure did, in epoch ms. */
  dataAt: number | undefined
  answeredAt: number | undefined
  invalidated = false
  /** Whether its failure has been seen or outdated, so that the next first watcher tries again. */
  mayRetry = false
  /** The round in which its confirmed state last changed. */
  revision = 0

  /** Why a load should start. Beside a `run`, that run is outdated and one more follows it. */
  due: LoadCause | undefined
  run: Run | undefined
  /** Whether a microtask is on its way to start the load. */
  scheduled = false
  waiters: Waiters | undefined

  watchers = 0
  /** Those watchers, while there are any. */
  watches: Ring<Watcher> | undefined
  /** How many of them wait for their input to rest. */
  patient = 0
  /** How often the last watcher has left within the past microtask. */
  lingering = 0
  /** `Infinity` while it is in use. */
  expiresAt = Infinity
  isListed = false
  declare isRemoved: true | undefined

  declare edits: OpenEdits | undefined
  declare holdup: Holdup | undefined
  declare port: Port | undefined
  /** Stops the plugins of its query, while it is watched. */
  declare stopPlugins: (() => void) | undefined
  declare pages: Pages | undefined
  declare nextPage: NextPage | undefined
  /** Whether its data is the draft of a stream that failed. */
  declare hasDraft: boolean | undefined
  /** The state that a server rendered. */
  declare served: AnyState | undefined
  /** A state that a tool shows in place of the true one. */
  declare held: AnyState | undefined
  /** Whether it was cleared and has had no data since, so that nothing may stand in for it. */
  declare cleared: boolean | undefined

  constructor(
    readonly shelf: Shelf,
    readonly key: string,
  ) {
    super()
  }

  get name(): string {
    return this.shelf.name
  }

  get rounds(): Rounds<Entry> {
    return this.shelf.host.rounds
  }

  get isWatched(): boolean {
    return this.watchers > 0 || this.lingering > 0
  }

  /** Whether a call waits for its load. */
  get isAsked(): boolean {
    return !!(this.waiters?.insist || this.nextPage?.isAsked)
  }

  /** Whether a live feed has answered and is still connected. */
  get isFeeding(): boolean {
    return !!(this.recipe?.live && this.run?.streamed)
  }

  /** The views that show it. */
  get audience(): Viewer[] {
    const { watches, shelf, key } = this
    const viewers = shelf.audiences.size ? [...(shelf.audiences.get(key) ?? [])] : []
    for (let watch = watches?.first; watch; watch = watches?.next(watch)) viewers.push(watch.viewer)
    return viewers
  }

  touch(): void {
    this.rounds.touch(this)
  }

  redrawViews(): void {
    for (const viewer of this.audience) this.rounds.redraw(viewer)
  }

  /** Runs a change that comes from outside any call, such as an answer or a timer. */
  act(change: () => void): void {
    this.rounds.run(() => {
      change()
      this.touch()
    })
  }

  confirm(state: AnyState): void {
    this.confirmed = state
    this.revision = this.rounds.count
    this.touch()
  }
}
