import { expect, test } from 'vitest'
import {
  empty,
  failure,
  loading,
  match,
  notAsked,
  optimistic,
  refreshing,
  settle,
  success,
  type RemoteData,
} from './index.js'

/** Matches with just these handlers, each of which gives its name and its arguments. */
function called(state: RemoteData<unknown, unknown>, ...names: string[]): unknown {
  const handlers = names.map((name) => [name, (...args: unknown[]) => [name, ...args]])
  return match(state, Object.fromEntries(handlers) as { otherwise: () => unknown })
}

const all = [
  'notAsked',
  'loading',
  'failure',
  'success',
  'refreshing',
  'optimistic',
  'empty',
  'otherwise',
]

test.each([
  [notAsked(), 'notAsked', []],
  [loading(), 'loading', []],
  [failure(), 'failure', [undefined]],
  [settle(empty(), failure('e')), 'failure', ['e']],
  [success(null), 'success', [null]],
  [empty(), 'empty', []],
  [refreshing(undefined), 'refreshing', [undefined]],
  [optimistic(1), 'optimistic', [1]],
])('%j goes to %s', (state, name, args) => {
  expect(called(state, ...all)).toStrictEqual([name, ...args, state])
  expect(called(state, 'otherwise')).toStrictEqual(['otherwise', state])
})

test.each([refreshing(1), optimistic(1), empty()])('%j falls back to success first', (state) => {
  expect(called(state, 'success', 'otherwise')).toStrictEqual(['success', state.data, state])
})

test.each([refreshing(undefined), optimistic(undefined)])('empty takes an empty %j', (state) => {
  expect(called(state, 'success', 'empty')).toStrictEqual(['empty', state])
})

test('a failure that has data never falls back to success', () => {
  const state = settle(empty(), failure('e'))
  expect(called(state, 'success', 'empty', 'otherwise')).toStrictEqual(['otherwise', state])
})

test.each([
  [notAsked(), 'notAsked'],
  [failure(), 'failure'],
  [refreshing(1), 'success'],
])('for %j, a TypeError names the missing %s', (state, name) => {
  expect(() => called(state, 'loading')).toThrow(
    new TypeError(`match needs a "${name}" or "otherwise" handler`),
  )
})
