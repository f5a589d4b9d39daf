import type { AnyState, DataOf, Derived, ErrorOf } from './infer.js'
import { statuses } from './join.js'
import { success } from './make.js'
import { inWords } from './to-error.js'
import { flatMap } from './transform.js'

interface Get {
  /** `yield* get(state)` gives the state's data, or stops the run if it has none. */
  <S extends AnyState>(state: S): Generator<S, DataOf<S>, unknown>
  /** In an `async function*`, `get` also takes a promise of a state. */
  <S extends AnyState>(state: S | PromiseLike<S>): AsyncGenerator<S, DataOf<S>, unknown>
}

type Step = IteratorResult<AnyState, AnyState>
type Steps = Generator<AnyState, unknown> | AsyncGenerator<AnyState, unknown>

/** An async generator awaits whatever this yields, which is how `get` takes promises there. */
function* get(state: unknown): Generator<unknown, unknown, unknown> {
  return yield state
}

/**
 * Writes a chain of `flatMap` as plain steps. `yield* get(state)` gives the data, and the run stops
 * at the first state without any: `finally` blocks then run, and `catch` blocks do not. What the
 * generator throws, `run` throws.
 *
 * @example
 * const address = run(function* ({ get }) {
 *   const host = yield* get(readHost())
 *   const port = yield* get(readPort())
 *   return success(`${host}:${port}`)
 * })
 */
export function run<Part extends AnyState = never, Last extends AnyState = never>(
  generator: (tools: { get: Get }) => Generator<Part, Last, unknown>,
): Derived<Part | Last, DataOf<Last>, ErrorOf<Part> | ErrorOf<Last>>
/** With an `async function*`, `get` also takes promises of states, and `run` gives a promise. */
export function run<Part extends AnyState = never, Last extends AnyState = never>(
  generator: (tools: { get: Get }) => AsyncGenerator<Part, Last, unknown>,
): Promise<Derived<Part | Last, DataOf<Last>, ErrorOf<Part> | ErrorOf<Last>>>
export function run(generator: (tools: { get: Get }) => Steps): AnyState | Promise<AnyState> {
  const steps = (typeof generator === 'function' && generator({ get: get as Get })) as Steps
  if (!steps?.next) {
    throw new TypeError(`run expected a generator function, got ${inWords(generator)}`)
  }
  let joined: AnyState = success()

  const answer = ({ value: part, done }: Step): unknown => {
    // Once the run has stopped, the answer stands, whatever its `finally` blocks get or return.
    if ('data' in joined) {
      if (!statuses.includes(part?.status)) {
        const error = new TypeError(`run can only get and return states, got ${inWords(part)}`)
        if (done) throw error
        return steps.throw(error)
      }
      joined = flatMap(joined, () => part)
    }
    if (done) return undefined
    return 'data' in part ? steps.next(part.data) : steps.return(undefined)
  }

  const finish = async (step: unknown): Promise<AnyState> => {
    while (step) step = answer(await (step as Promise<Step>))
    return joined
  }

  let step: unknown = steps.next()
  if (Symbol.asyncIterator in steps) return finish(step)
  while (step) step = answer(step as Step)
  return joined
}
