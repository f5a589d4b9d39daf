import { ReadRules, type State } from './read-rules.js'
import type { Setup } from './scenario.js'
import type { Key } from './server.js'

/** One accepted edit. */
export interface Write {
  readonly name: string
  readonly key: Key
  readonly parallel: boolean
  readonly update: (data: string) => string
  readonly commit: ((data: string, reply: string) => string) | undefined
  readonly refresh: boolean | 'always'
  /** Whether its success leaves it unknown what the server holds. */
  unsure?: boolean
  stage: 'waiting' | 'sent' | 'applied' | 'saved' | 'failed'
}

/** What a resource must do as it is edited, on top of how it reads. */
export class EditRules extends ReadRules {
  /** The edits since the last new input or reset that are not yet folded. */
  shown: Write[] = []
  /** The edits with no reply yet, of any input. */
  unsettled: Write[] = []
  refreshOwed = false
  /** Whether the data may differ from the server's, which a load or a live feed puts right. */
  unsure = false
  /** The last value that a live feed pushed under the edits. */
  pushed: string | undefined
  /** Whether sends have overlapped since the last moment with no edit unsettled. */
  overlapped = false
  /** How many more calls of `update` the engine may make: two an edit, and one each in a replay. */
  updatesLeft = 0

  /** `guess` decides what the rules leave open. */
  constructor(
    setup: Setup,
    readonly guess: () => boolean,
  ) {
    super(setup)
  }

  override render() {
    const previous = super.render()
    if (this.ownData === undefined || !this.shown.length) return previous
    return { status: 'optimistic', data: this.dataOnShow, previous } as State
  }

  get dataOnShow() {
    const data = this.ownData
    return data && this.shown.reduce((sum, write) => this.#apply(sum, write), data)
  }

  #apply(data: string, { stage, commit, update, name }: Write) {
    try {
      return stage === 'saved' && commit ? commit(data, name) : update(data)
    } catch {
      this.unsure = true
      return data
    }
  }

  override reset() {
    super.reset()
    this.shown = []
    this.refreshOwed = this.unsure = false
    this.pushed = undefined
  }

  override takeAnswer(data: string) {
    if (this.shown.length) this.pushed = data
    else super.takeAnswer(data)
  }

  override setData(data: string) {
    super.setData(data)
    this.updatesLeft += this.shown.length
    if (this.shown.length) this.unsure = true
  }

  override get mayLoad() {
    return super.mayLoad && !this.shown.length
  }

  mutate(write: Write) {
    if (this.ownData === undefined) write.unsure = true
    if (!this.unsettled.length) this.overlapped = false
    else if (write.parallel) {
      this.overlapped = true
      const inFlight = this.unsettled.filter((other) => this.maySend(other))
      for (const overlapping of [...inFlight, write]) overlapping.unsure = true
    }
    if (!this.feeding) this.interrupt()
    this.shown.push(write)
    this.unsettled.push(write)
  }

  maySend(write: Write) {
    return write.parallel || write === this.unsettled[0]
  }

  settle(write: Write, stage: 'saved' | 'failed') {
    write.stage = stage
    if (stage === 'failed' || write.commit) this.updatesLeft += this.shown.length
    this.unsettled = this.unsettled.filter((other) => other !== write)
    if (stage === 'failed') this.shown = this.shown.filter((other) => other !== write)
    else if (this.shown.includes(write)) {
      // A send that only waited behind overlapping ones needs no refresh, but may bring one.
      this.unsure ||= write.unsure || (this.overlapped && this.guess())
    } else if (this.current && this.current.key === write.key) this.unsure = true
    this.refreshOwed ||= stage === 'saved' ? !!write.refresh : write.refresh === 'always'

    while (this.shown[0]?.stage === 'saved') {
      const oldest = this.shown.shift()!
      if (this.ownData) this.known = { ...this.known, data: this.#apply(this.ownData, oldest) }
    }
    if (this.shown.length) return
    if (this.pushed) this.known = { ...this.known, data: this.pushed }
    if (this.refreshOwed || (this.unsure && !this.feeding)) this.ask({})
    this.refreshOwed = this.unsure = false
    this.pushed = undefined
  }
}
