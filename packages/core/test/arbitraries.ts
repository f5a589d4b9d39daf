import fc from 'fast-check'
import type { Progress, RemoteData, Result } from '../src/state/index.js'

/** Settings for `fc.assert`: the same cases on every run. */
export const seeded = { seed: 20_261_221, numRuns: 1_000 }

/** The values that a test of truth would mistake for "absent". */
export const falsyValues = [undefined, null, 0, '', false]

/** Primitives that survive JSON once boxed, so `Object.is` can compare them. */
export const values: fc.Arbitrary<unknown> = fc.oneof(
  fc.constantFrom(...falsyValues),
  fc.integer(),
  fc.string({ maxLength: 3 }),
)

/** Whole numbers, whose sums do not depend on the order of adding. */
export const progresses: fc.Arbitrary<Progress> = fc.record(
  { loaded: fc.nat(100), total: fc.nat(100) },
  { requiredKeys: ['loaded'], noNullPrototype: true },
)

const meta = fc.record({ page: fc.nat(9) }, { noNullPrototype: true })
const placeholder = fc.constant(true)
const running = { progress: progresses, attempt: fc.integer({ min: 2, max: 9 }) }

type Fields = Record<string, fc.Arbitrary<unknown>>

function variant<S>(status: string, must: Fields, may: Fields): fc.Arbitrary<S> {
  const fields = { status: fc.constant(status), ...must, ...may, meta }
  const requiredKeys = ['status', ...Object.keys(must)]
  return fc.record(fields as Fields, { requiredKeys, noNullPrototype: true }) as fc.Arbitrary<S>
}

/** Successes, and failures without data. */
export function resultsOf<A, E>(
  data: fc.Arbitrary<A>,
  error: fc.Arbitrary<E>,
): fc.Arbitrary<Result<A, E>> {
  return fc.oneof(
    variant<Result<A, E>>('success', { data }, {}),
    variant<Result<A, E>>('failure', { error }, {}),
  )
}

/** All six statuses, each with and without every field that it may hold. */
export function statesOf<A, E>(
  data: fc.Arbitrary<A>,
  error: fc.Arbitrary<E>,
): fc.Arbitrary<RemoteData<A, E>> {
  type State = RemoteData<A, E>
  const confirmed = [
    variant<State>('notAsked', {}, {}),
    variant<State>('loading', {}, { error, ...running }),
    resultsOf(data, error),
    resultsOf(data, error),
    variant<State>('failure', { data, error }, { placeholder }),
    variant<State>('refreshing', { data }, { error, placeholder, ...running }),
  ]
  const previous = fc.oneof(...confirmed)
  return fc.oneof(...confirmed, variant<State>('optimistic', { data }, { placeholder, previous }))
}

/** Any state, with `values` as its data and errors. */
export const states = statesOf(values, values)
