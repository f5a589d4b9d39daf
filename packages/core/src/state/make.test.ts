import { expect, test } from 'vitest'
import { falsyValues } from '../../test/arbitraries.js'
import {
  empty,
  failure,
  fromNullable,
  loading,
  notAsked,
  optimistic,
  refreshing,
  success,
  withMeta,
} from './index.js'

test('a field that does not apply is absent', () => {
  expect(notAsked()).toStrictEqual({ status: 'notAsked' })
  expect(loading()).toStrictEqual({ status: 'loading' })
  expect(loading({ loaded: 1 })).toStrictEqual({ status: 'loading', progress: { loaded: 1 } })
  expect(optimistic(1)).toStrictEqual({ status: 'optimistic', data: 1 })
})

test('left out, data and errors are present as undefined', () => {
  expect(success()).toStrictEqual({ status: 'success', data: undefined })
  expect(empty()).toStrictEqual(success())
  expect(failure()).toStrictEqual({ status: 'failure', error: undefined })
})

test.each(falsyValues)('%j is data and an error like any other, also point-free', (value) => {
  const list = [1, value]
  expect(list.map(success)[1]).toStrictEqual({ status: 'success', data: value })
  expect(list.map(failure)[1]).toStrictEqual({ status: 'failure', error: value })
  expect(list.map(refreshing)[1]).toStrictEqual({ status: 'refreshing', data: value })
  // @ts-expect-error: an index is no state, but plain JavaScript may pass one
  expect(list.map(optimistic)[1]).toStrictEqual({ status: 'optimistic', data: value })
})

test('previous is never itself optimistic', () => {
  const confirmed = success(1)
  expect(optimistic(3, optimistic(2, confirmed)).previous).toBe(confirmed)
  expect(optimistic(3, optimistic(2))).toStrictEqual(optimistic(3))
})

test('fromNullable gives not asked for null and undefined alone', () => {
  expect(falsyValues.map(fromNullable)).toStrictEqual([
    notAsked(),
    notAsked(),
    success(0),
    success(''),
    success(false),
  ])
})

test('withMeta merges into a copy', () => {
  const first = withMeta(success(1), { a: 1, b: 1 })
  expect(withMeta(first, { b: 2 })).toStrictEqual({ ...success(1), meta: { a: 1, b: 2 } })
  expect(first.meta).toStrictEqual({ a: 1, b: 1 })
})
