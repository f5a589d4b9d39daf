import type { PlatformFetch, PlatformSignal } from '../platform/types.js'
import type { Progress } from '../state/types.js'
import type { StreamContext } from './loader.js'
import type { Report } from './report.js'

/** A loader with its plugins around it. */
export type Runner = (input: unknown, job: Job) => unknown

/** What a cache gives its loaders and sends. */
export interface Surroundings {
  readonly fetch: PlatformFetch
  /** Calls user code inside the cache's `around`. */
  readonly enter: <T>(work: () => T | PromiseLike<T>) => T | PromiseLike<T>
}

/** Leads from a context to its job, and survives a spread. */
export const JOB: unique symbol = Symbol()

/**
 * One load, one try of it, or one task run. It is also the context that its loader sees, so all but
 * the context's own members are private or inherited, and stay out of a spread copy.
 */
export class Job implements StreamContext<unknown> {
  /** `signal` must be an own field to be copied, and a getter to cost nothing until it is read. */
  static readonly #signalField: PropertyDescriptor = {
    enumerable: true,
    get(this: Job): PlatformSignal {
      const job = this[JOB]
      job.#controller ??= new AbortController()
      if (job.#aborted) job.#controller.abort()
      return job.#controller.signal
    },
  }

  declare readonly signal: PlatformSignal
  declare readonly fetch?: PlatformFetch
  readonly [JOB]: Job = this
  // A copy, since loaders often pass one object again and again.
  readonly progress = (progress: Progress): void =>
    this.report({ type: 'progress', progress: progress && { ...progress } })

  #hear: ((report: Report) => void) | undefined
  readonly #surroundings: Surroundings | undefined
  #controller: AbortController | undefined
  #aborted = false
  #onAbort: ((reason: unknown) => void) | undefined

  constructor(hear?: (report: Report) => void, surroundings?: Surroundings) {
    this.#hear = hear
    this.#surroundings = surroundings
    Object.defineProperty(this, 'signal', Job.#signalField)
    if (surroundings) this.fetch = surroundings.fetch
  }

  get aborted(): boolean {
    return this.#aborted
  }

  /** Whether it has neither ended nor been aborted. */
  get isOpen(): boolean {
    return !!this.#hear
  }

  /** Hears of an abort without the cost of an `AbortController`, until the next `part`. */
  onAbort(hear: (reason: unknown) => void): void {
    const earlier = this.#onAbort
    this.#onAbort = (reason) => {
      earlier?.(reason)
      hear(reason)
    }
  }

  emit(data: unknown): void {
    this.report({ type: 'value', data })
  }

  report(report: Report): void {
    this.#hear?.(report)
  }

  /** Calls user code in the surroundings of this job. */
  enter<T>(work: () => T | PromiseLike<T>): T | PromiseLike<T> {
    return this.#surroundings ? this.#surroundings.enter(work) : work()
  }

  /** A job for one part of this one, such as a try. It is aborted with this one, until the next part. */
  part(hear = (report: Report): void => this.report(report)): Job {
    const part = new Job(hear, this.#surroundings)
    this.#onAbort = (reason) => part.abort(reason)
    return part
  }

  /** Ignores its reports from now on. Unlike an abort, this leaves its response readable. */
  close(): void {
    this.#hear = undefined
  }

  abort(reason?: unknown): void {
    this.close()
    this.#aborted = true
    this.#onAbort?.(reason)
    this.#controller?.abort(reason)
  }
}
