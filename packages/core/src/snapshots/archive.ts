import { isInScope, type Scope } from '../cache/keys/target.js'
import type { Store } from '../cache/store/store.js'
import type { CacheEvent, TargetInfo } from '../cache/tool-types.js'
import { mayHaveArrived } from '../cache/writes/write.js'
import { loading, success } from '../state/make.js'
import { answerOf, type Answer } from './answer.js'
import { isOutdated, merge, wasCleared } from './merge.js'

/** The name is quoted, so the ids of one query share a start that no other query's have. */
function idOf(name: string, key: string): string {
  return JSON.stringify(name) + key
}

/** The answer as a success, if it has data: what a failed refresh has kept is still good to store. */
function lastGood(answer: Answer | undefined): Answer | undefined {
  if (!answer || !('data' in answer.state)) return undefined
  return { ...answer, state: success(answer.state.data), at: answer.dataAt }
}

function isSame(a: Answer, b: Answer): boolean {
  return a.state.data === b.state.data && a.at === b.at && a.invalidated === b.invalidated
}

/** The last good data of a cache's entries, which outlasts them: what a storage should hold. */
export class Archive {
  readonly #answers = new Map<string, Answer>()
  readonly #store: Store
  readonly #only: Scope
  readonly #maxAge: number

  constructor(store: Store, only: Scope, maxAge: number) {
    this.#store = store
    this.#only = only
    this.#maxAge = maxAge
  }

  /** Its answers, once those that have grown too old are gone. */
  list(): Answer[] {
    for (const [id, answer] of this.#answers) if (this.#isTooOld(answer)) this.#answers.delete(id)
    return [...this.#answers.values()]
  }

  /** Takes in what a storage held, and gives the part that is still of use. */
  adopt(stored: readonly Answer[], since: number): Answer[] {
    const store = this.#store
    return stored.flatMap((one) => {
      // A time to come shows that the clock was set back. It must not outrank what happens from now on.
      const good = lastGood({ ...one, dataAt: Math.min(one.dataAt, since) })
      if (!good || this.#isTooOld(good) || wasCleared(store, good)) return []
      if (!isInScope(this.#only, good, true)) return []
      const answer = { ...good, invalidated: good.invalidated || isOutdated(store, good) }
      const id = idOf(answer.name, answer.key)
      if (!this.#answers.has(id)) this.#answers.set(id, answer)
      return answer
    })
  }

  /** Shows stored answers in the cache. */
  restore(answers: readonly Answer[]): void {
    const store = this.#store
    store.call(() => {
      for (const answer of answers) {
        // A page that hydrates must render as its server did, which never saw this storage.
        const served = store.peek(answer.name, answer.key)?.confirmed
        merge(store, answer).served ??= served?.status === 'success' ? served : loading()
      }
      store.redrawBorrowers()
    })
  }

  /** Notes an entry as it is now, and tells whether that is news. */
  note(name: string, key: string): boolean {
    const entry = this.#store.shelves.get(name)?.entries.get(key)
    const answer = entry && lastGood(answerOf(entry))
    if (!entry || !answer) return false
    const id = idOf(name, key)
    const known = this.#answers.get(id)
    if (known ? isSame(known, answer) : !isInScope(this.#only, entry, false)) return false
    this.#answers.set(id, answer)
    return true
  }

  /** Follows the cache, and tells whether there is something new to store. */
  hear(event: CacheEvent): boolean {
    switch (event.type) {
      case 'change':
        return this.note(event.entry.name, event.key)
      case 'invalidate':
        return this.#outdate(event.targets, false)
      case 'written':
        return mayHaveArrived(event.ending) && this.#outdate(event.targets, false)
      case 'update':
      case 'clear':
        return this.#outdate(event.targets, true)
      default:
        return false
    }
  }

  /** Marks or drops the answers whose data has left the cache, and so cannot follow a change. */
  #outdate(targets: readonly TargetInfo[] | undefined, drop: boolean): boolean {
    let changed = false
    for (const id of targets?.flatMap((target) => this.#idsOf(target)) ?? this.#answers.keys()) {
      const answer = this.#answers.get(id)
      if (!answer || this.#store.peek(answer.name, answer.key)?.dataAt !== undefined) continue
      if (drop) this.#answers.delete(id)
      else this.#answers.set(id, { ...answer, invalidated: true })
      changed = true
    }
    return changed
  }

  #idsOf({ name, key }: TargetInfo): string[] {
    const id = idOf(name, key ?? '')
    return key === undefined ? [...this.#answers.keys()].filter((one) => one.startsWith(id)) : [id]
  }

  #isTooOld({ at }: Answer): boolean {
    return Date.now() - at > this.#maxAge
  }
}
