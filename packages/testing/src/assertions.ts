import { isEmpty, isRemoteData, type Failure, type RemoteData, type Success } from '@tidemark/core'
import { deepEqual } from './deep-equal.js'
import { show } from './show.js'

interface TypeByName {
  string: string
  number: number
  bigint: bigint
  boolean: boolean
  symbol: symbol
  undefined: undefined
  object: object | null
  function: (...args: never[]) => unknown
}

const TYPE_NAMES = 'string, number, bigint, boolean, symbol, undefined, object, function'

/**
 * Throws unless the state is a success; refreshing and optimistic are not. If `expected` is given,
 * even as `undefined`, the data must deeply equal it.
 */
export function assertSuccess(
  state: unknown,
  ...expected: [expected?: unknown]
): asserts state is Success<unknown> {
  check(
    state,
    (got) => got.status === 'success' && matches(got.data, expected),
    () => (expected.length ? `a success with the data ${show(expected[0])}` : 'a success'),
  )
}

/** Throws unless the state is a success whose data passes `predicate`. */
export function assertSuccessWhich<S>(
  state: S,
  predicate: (data: (S & Success<unknown>)['data']) => unknown,
): asserts state is S & Success<unknown> {
  if (typeof predicate !== 'function') {
    throw new TypeError(`Expected a predicate after the state, but got ${show(predicate)}`)
  }
  check(
    state,
    (got) => got.status === 'success' && passes(predicate(got.data as never)),
    () => `a success whose data passes ${predicate.name || String(predicate)}`,
  )
}

/** Throws unless the state is a success, and `typeof` its data is `typeName`. */
export function assertSuccessTyped<Name extends keyof TypeByName>(
  state: unknown,
  typeName: Name,
): asserts state is Success<TypeByName[Name]> {
  if (!TYPE_NAMES.split(', ').includes(typeName)) {
    throw new TypeError(`Expected one of ${TYPE_NAMES} after the state, but got ${show(typeName)}`)
  }
  check(
    state,
    (got) => got.status === 'success' && typeof got.data === typeName,
    () => `a success with data of type ${typeName}`,
  )
}

/**
 * Throws unless the state is a failure, with or without kept data. If `expected` is given, the
 * error must deeply equal it. Errors are compared by class, name, message, cause and own fields.
 */
export function assertFailure(
  state: unknown,
  ...expected: [expected?: unknown]
): asserts state is Failure<unknown, unknown> {
  check(
    state,
    (got) => got.status === 'failure' && matches(got.error, expected),
    () => (expected.length ? `a failure with the error ${show(expected[0])}` : 'a failure'),
  )
}

/** Throws unless the state is a success whose data is `undefined`. */
export function assertEmpty(state: unknown): asserts state is Success<undefined> {
  check(state, isEmpty, () => 'an empty success')
}

function matches(value: unknown, expected: [unknown?]): boolean {
  return expected.length === 0 || deepEqual(value, expected[0])
}

function passes(verdict: unknown): boolean {
  // A promise is truthy, so an async predicate would pass whatever the data.
  if (verdict instanceof Promise) {
    throw new TypeError('Expected the predicate to answer at once, but it returned a promise')
  }
  return Boolean(verdict)
}

function check(
  state: unknown,
  holds: (state: RemoteData<unknown, unknown>) => boolean,
  describeExpected: () => string,
): void {
  const isState = isRemoteData(state)
  if (isState && holds(state)) return
  const got = isState ? show(state) : `${show(state)}, which is not a state`
  const error = new Error(`Expected ${describeExpected()}, but got ${got}`)
  error.name = 'AssertionError'
  throw error
}
