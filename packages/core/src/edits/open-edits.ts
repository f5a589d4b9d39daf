import type { AnyState } from '../state/infer.js'
import { success } from '../state/make.js'
import { hasOwnData } from '../state/running.js'

/** How many edits may wait for the server at once. Each failure replays all that came after it. */
const MOST_UNSETTLED = 1000

/** Throws if there is no room for one more edit. */
export function checkRoom(unsettled: number): void {
  if (unsettled >= MOST_UNSETTLED) {
    throw new RangeError(`Cannot edit: ${MOST_UNSETTLED} edits are unsettled`)
  }
}

/** Gives the data as an edit leaves it. */
export type Apply = (data: unknown) => unknown

/** One edit, from when it shows until it is folded into the confirmed data or taken back. */
export interface Layer {
  apply: Apply
  saved: boolean
  /** The data with this edit and all before it. */
  data: unknown
}

/** The edits over one confirmed state, oldest first. Its owner keeps that state, and hands it in. */
export class OpenEdits {
  readonly #layers: Layer[] = []
  /** The last value that a live feed pushed under them. */
  #pushed: { readonly data: unknown } | undefined
  /** Whether they leave us unsure what the server holds, so that a load should follow them. */
  unsure = false
  /** Whether some were sent side by side, so that the server's order is unknown. */
  overlapped = false

  get isEmpty(): boolean {
    return this.#layers.length === 0
  }

  /** The layer that would go on top. It changes nothing, so `apply` may throw. */
  prepare(confirmed: AnyState, apply: Apply): Layer {
    const { data } = this.#layers.at(-1) ?? confirmed
    return { apply, saved: false, data: hasOwnData(confirmed) ? apply(data) : undefined }
  }

  add(layer: Layer): void {
    this.#layers.push(layer)
  }

  /** Takes back a failed edit, and gives the confirmed state from now on. */
  takeBack(confirmed: AnyState, layer: Layer): AnyState {
    this.#layers.splice(this.#layers.indexOf(layer), 1)
    this.#replay(confirmed)
    return this.#fold(confirmed)
  }

  /** Marks an edit saved, with `commit` in its place if there is one, and gives the confirmed state. */
  save(confirmed: AnyState, layer: Layer, commit: Apply | undefined): AnyState {
    layer.saved = true
    if (commit) {
      layer.apply = commit
      this.#replay(confirmed)
    }
    return this.#fold(confirmed)
  }

  /** Moves the edits onto new confirmed data, which may hold some of them already. */
  rebase(confirmed: AnyState): void {
    this.unsure = true
    this.#replay(confirmed)
  }

  /** Keeps a feed's value for later, as it may hold an edit or miss it. Gives the state meanwhile. */
  holdBack(confirmed: AnyState, data: unknown): AnyState {
    this.#pushed = { data }
    return success(confirmed.data)
  }

  /** The state with the edits on top. */
  over(confirmed: AnyState): AnyState {
    const top = this.#layers.at(-1)
    if (!top || !hasOwnData(confirmed)) return confirmed
    return { status: 'optimistic', data: top.data, previous: confirmed } as AnyState
  }

  /** Applies the edits afresh, skipping any that throws. */
  #replay(confirmed: AnyState): void {
    if (!hasOwnData(confirmed)) return
    let { data } = confirmed
    for (const layer of this.#layers) {
      try {
        data = layer.apply(data)
      } catch {
        this.unsure = true
      }
      layer.data = data
    }
  }

  /** Edits fold in the order they were made, so a saved one waits for all before it. */
  #fold(confirmed: AnyState): AnyState {
    let folded: { readonly data: unknown } | undefined
    while (this.#layers[0]?.saved) folded = this.#layers.shift()
    if (this.isEmpty && this.#pushed) folded = this.#pushed
    return folded && hasOwnData(confirmed)
      ? ({ ...confirmed, data: folded.data } as AnyState)
      : confirmed
  }
}
