import {
  empty,
  failure,
  loading,
  notAsked,
  optimistic,
  refreshing,
  settle,
  success,
} from '@tidemark/core'
import { describe, expect, test } from 'vitest'
import {
  assertEmpty,
  assertFailure,
  assertSuccess,
  assertSuccessTyped,
  assertSuccessWhich,
} from './assertions.js'

const states = {
  notAsked: notAsked(),
  loading: loading(),
  success: success(1),
  empty: empty(),
  failure: failure('down'),
  failedRefresh: settle(success(1), failure('down')),
  refreshing: refreshing(1),
  optimistic: optimistic(1),
}

const assertions: [string, (state: unknown) => void, string[]][] = [
  ['a success', (state) => assertSuccess(state), ['success', 'empty']],
  ['a success with the data 1', (state) => assertSuccess(state, 1), ['success']],
  ['a success with the data undefined', (state) => assertSuccess(state, undefined), ['empty']],
  [
    'a success whose data passes Boolean',
    (state) => assertSuccessWhich(state, Boolean),
    ['success'],
  ],
  [
    'a success with data of type number',
    (state) => assertSuccessTyped(state, 'number'),
    ['success'],
  ],
  ['a failure', (state) => assertFailure(state), ['failure', 'failedRefresh']],
  [
    'a failure with the error "down"',
    (state) => assertFailure(state, 'down'),
    ['failure', 'failedRefresh'],
  ],
  ['a failure with the error undefined', (state) => assertFailure(state, undefined), []],
  ['an empty success', (state) => assertEmpty(state), ['empty']],
]

describe.each(assertions)('asserting %s', (expected, assertion, passing) => {
  test('passes just those states, and shows the others', () => {
    for (const [name, state] of Object.entries(states)) {
      if (passing.includes(name)) assertion(state)
      else {
        expect(() => assertion(state)).toThrow(
          `Expected ${expected}, but got {"status": "${state.status}"`,
        )
      }
    }
  })

  test.each([
    [undefined, 'undefined'],
    [null, 'null'],
    [7n, '7n'],
    [{ status: 'done', data: 1 }, '{"status": "done", "data": 1}'],
    [Promise.resolve(success(1)), 'Promise {}'],
  ])('says that %o is not a state', (value, shown) => {
    expect(() => assertion(value)).toThrow(
      `Expected ${expected}, but got ${shown}, which is not a state`,
    )
  })
})

test('a failed assertion throws an AssertionError', () => {
  expect(() => assertEmpty(loading())).toThrow(expect.objectContaining({ name: 'AssertionError' }))
})

test('data and errors are compared deeply', () => {
  assertSuccess(success({ tags: new Set([1n]) }), { tags: new Set([1n]) })
  assertFailure(failure(new TypeError('x')), new TypeError('x'))
  expect(() => assertFailure(failure(new TypeError('x')), new RangeError('x'))).toThrow(
    'Expected a failure with the error RangeError {"message": "x"}, but got ' +
      '{"status": "failure", "error": TypeError {"message": "x"}}',
  )
})

test('a predicate with no name is shown by its text', () => {
  expect(() => assertSuccessWhich(success(1), (data) => data > 100)).toThrow('data > 100')
})

test('an async predicate is refused, since it could never fail', () => {
  expect(() => assertSuccessWhich(success(1), async () => false)).toThrow('returned a promise')
})

test('arguments in the wrong order get a TypeError that says which comes first', () => {
  // @ts-expect-error: the state comes first
  expect(() => assertSuccessWhich(Boolean, success(1))).toThrow('a predicate after the state')
  // @ts-expect-error: the state comes first
  expect(() => assertSuccessTyped('number', success(1))).toThrow(
    /one of string, .* after the state/,
  )
})
