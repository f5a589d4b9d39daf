/** A place in a ring. Alone it is its own neighbour. */
export class Link {
  // Assigned, since V8 is slow to define the fields that many classes share.
  declare before: Link
  declare after: Link

  constructor() {
    this.before = this.after = this
  }

  /** Leaves its ring. It still knows what came after it, so a walk that stands on it goes on. */
  unlink(): void {
    this.before.after = this.after
    this.after.before = this.before
  }
}

/** Items in order of arrival. It weighs less than a `Set`, and both ends are at hand at once. */
export class Ring<Item extends Link> extends Link {
  get first(): Item | undefined {
    return this.next(this)
  }

  get last(): Item | undefined {
    return this.before === this ? undefined : (this.before as Item)
  }

  next({ after }: Link): Item | undefined {
    return after === this ? undefined : (after as Item)
  }

  add(item: Item): void {
    item.before = this.before
    item.after = this
    this.before = this.before.after = item
  }
}
