import { defer, type Deferred } from '../platform/promises.js'
import type { Job } from '../run/job.js'
import type { AnyState } from '../state/infer.js'
import { notAsked } from '../state/make.js'

/**
 * A load that is `due` starts once it is wanted and no edit is open. It is `onCall` when a manual
 * resource keeps a placeholder for a new input, until a call asks for the answer.
 */
type Phase = 'idle' | 'onCall' | 'due' | 'running'

/** A resource's one load, and the calls that wait for it. */
export class Load {
  #phase: Phase = 'idle'
  #job: Job | undefined
  #callers: Deferred<AnyState> | undefined
  /** The last value of the running stream, once it has answered. */
  streamed: { readonly data: unknown } | undefined

  get phase(): Phase {
    return this.#phase
  }

  /** The promise of the calls that asked for it, until its first answer. */
  get asked(): Promise<AnyState> | undefined {
    return this.#callers?.promise
  }

  /** Whether a job has lost its place, and is yet to be aborted. */
  get hasAbandonedJob(): boolean {
    return !!this.#job && this.#phase !== 'running'
  }

  awaitCall(): void {
    this.#phase = 'onCall'
  }

  /** Makes it due, in place of one that is running. */
  makeDue(): void {
    this.#phase = 'due'
  }

  /** Makes it due for a caller. Callers of one input share the first answer that comes. */
  ask(): Promise<AnyState> {
    this.makeDue()
    return (this.#callers ??= defer()).promise
  }

  /** Makes a running load due again. */
  interrupt(): void {
    if (this.#phase === 'running') this.makeDue()
  }

  begin(job: Job): void {
    this.#phase = 'running'
    this.#job = job
    this.streamed = undefined
  }

  /** Gives the waiting callers their outcome. */
  answer(outcome: AnyState): void {
    this.#callers?.resolve(outcome)
    this.#callers = undefined
  }

  /** Ends it because its job has. */
  finish(outcome: AnyState): void {
    this.#job = undefined
    this.#phase = 'idle'
    this.answer(outcome)
  }

  /** Gives it up, due or running. */
  drop(): void {
    this.#phase = 'idle'
    this.answer(notAsked())
  }

  /** Closes the job that has lost its place, and hands it over to be aborted. */
  takeAbandonedJob(): Job | undefined {
    if (!this.hasAbandonedJob) return undefined
    const job = this.#job
    job?.close()
    this.#job = undefined
    return job
  }
}
