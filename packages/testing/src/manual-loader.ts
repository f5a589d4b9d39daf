import type { LoaderContext, Progress } from '@tidemark/core'
import { show } from './show.js'

/** One call of a {@link ManualLoader}. As with a promise, only its first answer counts. */
export interface ManualCall<I, A> {
  /** What the call was given. */
  readonly input: I
  /** The call's abort signal. That of an edit's `send` never aborts. */
  readonly signal: LoaderContext['signal']
  /** Reports progress, as a loader would. */
  readonly progress: (progress: Progress) => void
  /** Answers with a value. Await it to see the answer in the state. */
  readonly resolve: (value: A) => Promise<void>
  /** Answers by throwing. Await it to see the answer in the state. */
  readonly reject: (error: unknown) => Promise<void>
}

/** A loader, or an edit's `send`, whose calls wait until the test answers them. */
export interface ManualLoader<I, A> {
  (input: I, context?: LoaderContext): Promise<A>
  /** The calls so far, oldest first. */
  readonly calls: readonly ManualCall<I, A>[]
  /** Waits until the call with this index, counted from 0, has been made, and gives it. */
  readonly called: (index: number) => Promise<ManualCall<I, A>>
  /** Answers the call with this index with a value. Throws if that call has not been made. */
  readonly resolve: (index: number, value: A) => Promise<void>
  /** Makes the call with this index throw. Throws if that call has not been made. */
  readonly reject: (index: number, error: unknown) => Promise<void>
}

/**
 * Makes a loader whose calls a test answers by hand, in any order. It uses no timer, so it works
 * under fake ones.
 *
 * @example
 * const loader = manualLoader<number, string>()
 * const user = createResource(loader, { manual: true })
 * void user.load(1)
 * await loader.called(0)
 * await loader.resolve(0, 'Ada')
 * assertSuccess(user.state, 'Ada')
 */
export function manualLoader<I = void, A = unknown>(): ManualLoader<I, A> {
  const calls: ManualCall<I, A>[] = []
  const waiting: (() => void)[] = []

  function loader(input: I, context?: LoaderContext): Promise<A> {
    return new Promise<A>((resolve, reject) => {
      calls.push(createCall(input, context ?? idleContext(), resolve, reject))
      for (const wake of waiting.splice(0)) wake()
    })
  }

  function callAt(index: number): ManualCall<I, A> {
    checkIndex(index)
    const call = calls[index]
    if (call) return call
    const made = calls.length === 1 ? '1 call was made' : `${calls.length} calls were made`
    throw new RangeError(
      `Cannot answer call ${index} (counted from 0): ${made}. ` +
        `A resource calls its loader in a microtask, so first await loader.called(${index}).`,
    )
  }

  async function called(index: number): Promise<ManualCall<I, A>> {
    checkIndex(index)
    while (calls.length <= index) await new Promise<void>((wake) => waiting.push(wake))
    return callAt(index)
  }

  return Object.assign(loader, {
    calls,
    called,
    resolve: (index: number, value: A) => callAt(index).resolve(value),
    reject: (index: number, error: unknown) => callAt(index).reject(error),
  })
}

function createCall<I, A>(
  input: I,
  context: LoaderContext,
  resolve: (value: A) => void,
  reject: (error: unknown) => void,
): ManualCall<I, A> {
  return {
    input,
    // Reading the signal is what makes the engine create one, so only the test may do it.
    get signal() {
      return context.signal
    },
    progress: (progress) => context.progress(progress),
    resolve(value) {
      resolve(value)
      return letAnswerShow()
    },
    reject(error) {
      reject(error)
      return letAnswerShow()
    },
  }
}

/** Stands in for the context that an edit's `send` does not get. */
function idleContext(): LoaderContext {
  return { signal: new AbortController().signal, progress() {} }
}

/** Far more turns than an answer takes through every plugin and a framework's scheduler. */
const MICROTASK_TURNS = 100

async function letAnswerShow(): Promise<void> {
  for (let turn = 0; turn < MICROTASK_TURNS; turn++) await Promise.resolve()
}

function checkIndex(index: number): void {
  if (typeof index === 'number') return
  throw new TypeError(`Expected the index of a call, counted from 0, but got ${show(index)}`)
}
