import { OpenEdits, type Apply, type Layer } from '../../edits/open-edits.js'
import { hasOwnData } from '../../state/running.js'
import { invalidate, releaseViews } from '../entries/controls.js'
import type { Entry } from '../entries/entry.js'
import { cutShort } from '../entries/load.js'

/** One write's edit of one entry. Making it applies the edit, which may throw, and changes nothing. */
export class Share {
  readonly #entry: Entry
  readonly #edits: OpenEdits
  readonly #layer: Layer
  /** Whether there was no data for it to change. */
  readonly #blind: boolean

  constructor(entry: Entry, apply: Apply) {
    this.#entry = entry
    this.#edits = entry.edits ?? new OpenEdits()
    this.#layer = this.#edits.prepare(entry.confirmed, apply)
    this.#blind = !hasOwnData(entry.confirmed)
  }

  /** Whether the edit still lies on its entry. A `clear` takes it off. */
  get isOpen(): boolean {
    return this.#entry.edits === this.#edits
  }

  show(parallel: boolean): void {
    const entry = this.#entry
    if (parallel && entry.edits) this.#edits.overlapped = true
    this.#edits.add(this.#layer)
    entry.edits = this.#edits
    // A load never overlaps a write, since its answer might hold the edit or miss it.
    if (entry.run && !entry.run.early && !entry.isFeeding) {
      entry.due ??= entry.run.cause
      cutShort(entry)
    }
    releaseViews(entry)
    entry.touch()
  }

  save(commit: Apply | undefined): void {
    const edits = this.#edits
    if (this.#blind || edits.overlapped) edits.unsure = true
    this.#entry.confirm(edits.save(this.#entry.confirmed, this.#layer, commit))
    this.#followUp()
  }

  takeBack(): void {
    const entry = this.#entry
    const confirmed = this.#edits.takeBack(entry.confirmed, this.#layer)
    if (confirmed !== entry.confirmed) entry.confirm(confirmed)
    this.#followUp()
  }

  #followUp(): void {
    const entry = this.#entry
    entry.touch()
    if (!this.#edits.isEmpty) return
    entry.edits = undefined
    // A connected feed brings the truth by itself.
    if (this.#edits.unsure && !entry.isFeeding) invalidate(entry, 'write')
  }
}
