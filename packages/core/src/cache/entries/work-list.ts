import { guard } from '../../checks/guard.js'

/** What can stand in one work list. */
export interface Listed {
  isListed: boolean
}

/** Things that wait for their turn, each at most once. Every call of a cache fills one, so it is no `Set`. */
export class WorkList<Item extends Listed> {
  #items: Item[] = []

  get isEmpty(): boolean {
    return this.#items.length === 0
  }

  add(item: Item): void {
    if (!item.isListed) this.#items.push(item)
    item.isListed = true
  }

  /** Hands out what it holds now. An item may be added again from its own turn on. */
  drain(take: (item: Item) => void): void {
    if (this.isEmpty) return
    const items = this.#items
    this.#items = []
    for (const item of items) {
      item.isListed = false
      guard(take, item)
    }
  }
}
