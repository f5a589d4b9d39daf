import { demand } from '../../checks/demand.js'
import { Channel, looksSame } from '../../listeners/channel.js'
import { findHook, toHooks, type Hooks, type Pacer } from '../../run/hooks.js'
import type { AnyState } from '../../state/infer.js'
import { loading, notAsked } from '../../state/make.js'
import { hasOwnData, isAnswered } from '../../state/running.js'
import type { Entry } from '../entries/entry.js'
import { causeForWatcher, stateOf } from '../entries/present.js'
import type { Viewer } from '../entries/rounds.js'
import { Watch } from '../entries/watch.js'
import { nameOf, type Target } from '../keys/target.js'
import type { Store } from '../store/store.js'
import type { PeekOptions, ViewOptions } from '../view-types.js'
import { addressAt, Locator, type Place } from './locator.js'
import { StandIns } from './stand-ins.js'

/** Which state of an entry is meant: the true one, that of a new watcher, or that of a server render. */
type Moment = 'now' | 'watching' | 'hydrating'

/** One component's window on a query. All its subscribers together count as one watcher of one entry. */
export class View extends Channel implements Viewer {
  isListed = false
  place: Place | undefined
  watch: Watch | undefined
  /** Redraws what else it shows, such as the state of a next page. */
  redrawMore: (() => void) | undefined
  readonly locator: Locator
  readonly #use: readonly Hooks[]
  readonly #standIns: StandIns | undefined
  #subscribers = 0
  #watchers = 0
  /** The key under which it listens without watching. */
  #seat: string | undefined
  /** The key that it watched last. A load for any other is due to a changed input. */
  #watched: string | undefined
  #pacer: Pacer | undefined
  /** The last state that it worked out, which is given again while it looks the same. */
  #last: AnyState = this.state

  constructor(
    readonly store: Store,
    readonly target: Target,
    options: ViewOptions<unknown, unknown, unknown>,
  ) {
    super(notAsked())
    const { keepPrevious, placeholder, batch } = options
    this.#use = toHooks(options.use)
    for (const { wrap, share, name } of this.#use) {
      demand(!wrap && !share, `${name} in the \`use\` of the query or the cache`, 'it in a view')
    }
    const expected = '`placeholder` to be a function of the input'
    demand(placeholder === undefined || typeof placeholder === 'function', expected, placeholder)
    this.locator = new Locator(target, options)
    this.#standIns = keepPrevious || placeholder ? new StandIns(store, options) : undefined
    this.listenWith(this.#use)
    if (batch) store.rounds.batches.add(batch)
  }

  entryAt(place: Place | undefined): Entry | undefined {
    if (place?.key === this.watch?.entry.key) return this.watch?.entry
    return place && this.store.peek(nameOf(this.target), place.key)
  }

  /** The `state` of the handle. With no subscriber nothing keeps it up to date, so it is worked out. */
  get current(): AnyState {
    if (this.#subscribers || this.closed) return this.state
    return this.#present(this.locator.read(), 'now')
  }

  peek(supposed?: PeekOptions): AnyState {
    if (this.closed) return this.state
    const place = this.locator.read(supposed)
    if (supposed?.hydrating || this.store.server) return this.#present(place, 'hydrating', supposed)
    if (this.#watchers && place?.key === this.place?.key) return this.state
    return this.#present(place, 'watching', supposed)
  }

  isRestored(): boolean {
    const entry = this.entryAt(this.locator.read())
    return !!entry && entry.served === entry.confirmed
  }

  redraw(): void {
    if (!this.#subscribers || this.closed) return
    const { store } = this
    const state = this.#present(this.place, store.server ? 'hydrating' : 'now')
    const shown = this.#pacer?.show(state) ?? state
    const delivery = this.stage(shown)
    if (delivery) store.rounds.later(() => this.inTurn(delivery))
    const mayBorrow = this.#standIns && !hasOwnData(shown)
    if (shown.placeholder || mayBorrow) store.borrowers.add(this)
    else if (this.#standIns || store.borrowers.size) store.borrowers.delete(this)
    this.redrawMore?.()
  }

  release(): void {
    this.#pacer?.release()
  }

  catchUp(): void {
    if (this.#watchers) this.moveTo(this.locator.read())
  }

  // The methods from here to `close` are called inside a round.

  moveTo(place: Place | undefined): void {
    if (place?.key === this.place?.key) return
    this.#standIns?.move(addressAt(this.place), addressAt(place))
    this.place = place
    this.release()
    this.#takeSeat()
  }

  addSubscriber(watches: boolean): void {
    const { store, locator } = this
    const starts = watches && !this.#watchers
    const follow = (place: Place | undefined): void => store.call(() => this.moveTo(place))
    this.moveTo(starts ? locator.follow(follow) : locator.read())
    if (starts) {
      this.#pacer = this.#hook('pace')?.(() => store.rounds.run(() => store.rounds.redraw(this)))
    }
    this.#subscribers++
    if (watches) this.#watchers++
    this.#takeSeat()
  }

  removeSubscriber(watches: boolean): void {
    this.#subscribers--
    if (watches) this.#watchers--
    if (watches && !this.#watchers) this.#stopFollowing()
    this.#takeSeat()
  }

  close(): void {
    this.closed = true
    this.#subscribers = this.#watchers = 0
    this.#stopFollowing()
    this.#takeSeat()
  }

  #stopFollowing(): void {
    this.locator.stop()
    this.#pacer?.stop()
    this.#pacer = undefined
  }

  #hook<Name extends 'pace' | 'wait'>(name: Name): Hooks[Name] | undefined {
    return findHook(this.#use, name) ?? findHook(this.store.recipeOf(this.target).use, name)
  }

  /** Hears and watches the entry at its place, just as far as it has subscribers and watchers. */
  #takeSeat(): void {
    const { store, place } = this
    const seat = this.#subscribers && !this.#watchers ? place?.key : undefined
    if (seat !== this.#seat) {
      store.shelf(nameOf(this.target)).reseat(this, this.#seat, seat)
      this.#seat = seat
    }
    const address = this.#watchers ? addressAt(place) : undefined
    if (address?.key !== this.watch?.entry.key) {
      const changed = this.#watched !== undefined && this.#watched !== address?.key
      const wait = changed ? this.#hook('wait') : undefined
      this.watch?.stop()
      this.watch = address && new Watch(store.open(address), this, this.#use, wait)
      this.#watched = address?.key ?? this.#watched
    }
    if (this.#subscribers) store.rounds.redraw(this)
    else store.borrowers.delete(this)
  }

  #present(place: Place | undefined, moment: Moment, supposed?: PeekOptions): AnyState {
    if (!place || place.refusal) return place?.refusal ?? notAsked()
    const entry = this.entryAt(place)
    const own = this.#stateAt(entry, moment)
    const leaving = place.key === this.place?.key ? undefined : addressAt(this.place)
    let state = entry?.cleared ? own : (this.#standIns?.fill(own, place, leaving, supposed) ?? own)
    if (moment === 'watching' && !isAnswered(state)) state = this.#pacer?.foresee(state) ?? state
    if (!looksSame(this.#last, state)) this.#last = state
    return this.#last
  }

  #stateAt(entry: Entry | undefined, moment: Moment): AnyState {
    if (moment === 'now') return entry?.state ?? notAsked()
    if (!entry) return loading()
    if (moment === 'hydrating') {
      return entry.served ?? (isAnswered(entry.confirmed) ? entry.confirmed : loading())
    }
    const wouldLoad = causeForWatcher(entry, this.store.recipeOf(this.target).freshFor)
    return wouldLoad ? stateOf(entry, true) : entry.state
  }
}
