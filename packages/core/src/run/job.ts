import type { PlatformSignal } from '../platform.js'
import { success } from '../state/make.js'
import { withProgress } from '../state/running.js'
import type { Progress, RemoteData } from '../state/types.js'
import type { StreamContext } from './loader.js'

/** The engine never looks inside data or errors; only its public faces are generic. */
export type State = RemoteData<unknown, unknown>

/** Changes the state on a running job's behalf. `answered` says that the step brings data. */
export type Show = (step: (state: State) => State, answered?: boolean) => void

/** A loader with its plugins around it. */
export type Runner = (input: unknown, job: Job) => unknown

/** One load or one task run, which is also the context that its loader sees. */
export class Job implements StreamContext<unknown> {
  #controller: AbortController | undefined
  /** Whether it has been aborted. */
  dropped = false
  /** Lets the plugin that is waiting hear of an abort without the cost of an `AbortController`. */
  declare onAbort?: () => void

  declare readonly show: Show
  /** Whether a change of input caused this job. */
  declare readonly changed: boolean | undefined

  constructor(show: Show, changed?: boolean) {
    this.show = show
    this.changed = changed
  }

  get signal(): PlatformSignal {
    this.#controller ??= new AbortController()
    if (this.dropped) this.#controller.abort()
    return this.#controller.signal
  }

  readonly progress = (progress: Progress): void => {
    this.show((state) => withProgress(state, progress))
  }

  emit(data: unknown): void {
    this.show(() => success(data), true)
  }

  abort(reason?: unknown): void {
    this.dropped = true
    this.onAbort?.()
    this.#controller?.abort(reason)
  }
}
