import { demand } from '../../checks/demand.js'
import { toHooks } from '../../run/hooks.js'
import type { Runner, Surroundings } from '../../run/job.js'
import { DEFINITION } from '../../run/loader.js'
import type { CacheOptions } from '../cache-types.js'
import { Entry, Shelf, type Host } from '../entries/entry.js'
import { describeEntry } from '../entries/present.js'
import { toRecipe, type Defaults, type Recipe } from '../entries/recipe.js'
import { reconcile } from '../entries/reconcile.js'
import { Rounds, type Viewer } from '../entries/rounds.js'
import { checkLifetimes, type Definition } from '../keys/definition.js'
import { covers, isAddress, nameOf, type Address, type Scope, type Target } from '../keys/target.js'
import { Expiry } from './expiry.js'
import { toSurroundings } from './surroundings.js'

/** An unsettled write, as the store sees it. */
export interface PendingWrite {
  readonly id: number
  /** Those of its `update`. */
  readonly targets: readonly Target[]
  /** Resolves when it has ended, however that was. */
  readonly ended: Promise<unknown>
  /** Takes in an entry that was first opened after the write. */
  admit(entry: Entry): void
  /** Hears that these entries were cleared. */
  forget(scope: Scope): void
}

/** Leads from a cache to its store. It holds a function, which a framework's proxy leaves alone. */
export const STORE = '~store'

export function storeOf(cache: unknown): Store {
  const open = (cache as { [STORE]?: () => Store } | undefined)?.[STORE]
  demand(open, 'a cache from createCache', cache)
  return open()
}

/** The insides of a cache: it finds, makes and removes entries. */
export class Store implements Host {
  readonly server: boolean
  readonly surroundings: Surroundings
  readonly shelves = new Map<string, Shelf>()
  /** Oldest first. */
  readonly writes: PendingWrite[] = []
  lastWriteId = 0
  /** The views that show a placeholder or wait for one. It may come from any other entry. */
  readonly borrowers = new Set<Viewer>()
  /** When everything was last invalidated, and last cleared, queries yet unknown included. */
  changedAt = -Infinity
  clearedAt = -Infinity
  /** How far the clock of those who save its snapshots is ahead of ours, in ms. */
  skew = 0

  readonly rounds: Rounds<Entry> = new Rounds((entry) => {
    if (entry.isRemoved) return
    reconcile(entry)
    this.#expiry.update(entry)
  })
  readonly #expiry = new Expiry()
  readonly #defaults: Defaults
  #recipes = new WeakMap<Definition, Recipe>()
  readonly #standInLoaders = new Map<string, Runner>()

  constructor(options: CacheOptions) {
    checkLifetimes(options)
    this.server = !!options.server
    this.surroundings = toSurroundings(options)
    this.#defaults = { ...options, server: this.server, use: toHooks(options.use) }
  }

  /** Runs a user's call as one round, after the entries whose time is up have gone. */
  call<T>(work: () => T): T {
    if (this.rounds.isOpen) return work()
    return this.rounds.run(() => {
      this.#expiry.sweep((entry) => this.remove(entry))
      return work()
    })
  }

  recipeOf({ [DEFINITION]: definition }: Target): Recipe {
    let recipe = this.#recipes.get(definition)
    if (!recipe) {
      const loader = this.#standInLoaders.get(definition.name) ?? definition.loader
      recipe = toRecipe({ ...definition, loader }, this.#defaults)
      this.#recipes.set(definition, recipe)
    }
    return recipe
  }

  /** Has the query of this name load with another loader, from when it is next viewed or loaded. */
  replaceLoader(name: string, loader: Runner): void {
    this.#standInLoaders.set(name, loader)
    this.#recipes = new WeakMap()
  }

  shelf(name: string): Shelf {
    let shelf = this.shelves.get(name)
    if (!shelf) this.shelves.set(name, (shelf = new Shelf(this, name)))
    return shelf
  }

  /** The entry under this key, unless its time is up. It changes nothing, so it suits a render. */
  peek(name: string, key: string): Entry | undefined {
    const entry = this.shelves.get(name)?.entries.get(key)
    return entry && entry.expiresAt > Date.now() ? entry : undefined
  }

  /** The entry at an address, if there is one. A restored one learns its input here. */
  find(address: Address): Entry | undefined {
    const entry = this.shelves.get(nameOf(address))?.entries.get(address.key)
    if (entry && !entry.recipe && !address.isBare) this.#name(entry, address)
    return entry
  }

  /** The entry at an address, made if need be. From now on it loads with that address's definition. */
  open(address: Address): Entry {
    const entry = this.find(address)
    if (!entry) return this.#name(this.add(nameOf(address), address.key), address)
    entry.recipe = this.recipeOf(address)
    return entry
  }

  /** Makes an entry that knows neither its input nor its query's definition yet. */
  add(name: string, key: string): Entry {
    const entry = new Entry(this.shelf(name), key)
    entry.shelf.entries.set(key, entry)
    entry.touch()
    return entry
  }

  #name(entry: Entry, address: Address): Entry {
    entry.input = address.input
    entry.recipe = this.recipeOf(address)
    this.#expiry.stop(entry)
    entry.touch()
    for (const write of this.writes) write.admit(entry)
    return entry
  }

  /** The entries that a target names. With `strict`, a `where` that throws does so from here. */
  match(target: Target, strict = false): Entry[] {
    if (isAddress(target)) {
      const entry = this.find(target)
      return entry ? [entry] : []
    }
    const { test } = target
    return this.entriesOf(nameOf(target)).filter(
      (entry) => entry.recipe && (strict && test ? test(entry.input) : covers(target, entry)),
    )
  }

  /** The restored entries that a wider target may name: there is no input yet to tell by. */
  unnamed(target: Target): Entry[] {
    return isAddress(target) ? [] : this.entriesOf(nameOf(target)).filter(({ recipe }) => !recipe)
  }

  /** The entries in a scope, each once. With `doubtful`, also the restored ones that may be in it. */
  select(scope: Scope, doubtful: boolean): Entry[] {
    if (!scope) return [...this.shelves.keys()].flatMap((name) => this.entriesOf(name))
    const find = (target: Target): Entry[] =>
      doubtful ? this.match(target).concat(this.unnamed(target)) : this.match(target)
    return scope.length === 1 ? find(scope[0]!) : [...new Set(scope.flatMap(find))]
  }

  entriesOf(name: string): Entry[] {
    return [...(this.shelves.get(name)?.entries.values() ?? [])]
  }

  remove(entry: Entry): void {
    const { key } = entry
    this.#expiry.stop(entry)
    entry.shelf.entries.delete(key)
    entry.isRemoved = true
    entry.redrawViews()
    this.rounds.tell(() => ({ type: 'remove', key, entry: describeEntry(entry) }))
  }

  redrawBorrowers(): void {
    for (const viewer of this.borrowers) this.rounds.redraw(viewer)
  }
}
