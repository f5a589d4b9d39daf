import * as RD from '@tidemark/core'
import { failure, loading, notAsked, success } from '@tidemark/core'
import * as F from '@tidemark/fp-ts'
import * as D from 'dataway'
import { left, right } from 'fp-ts/lib/Either.js'
import { none, some } from 'fp-ts/lib/Option.js'
import { expect, test } from 'vitest'

const product = (a: number) => (b: number) => (c: number) => a * b * c
const handlers = [() => 'notAsked', () => 'loading', (e: string) => `!${e}`, String] as const

test('append pairs two successes, though the last release of dataway has none', () => {
  expect(F.append(success('a'), success('b'))).toEqual(success(['a', 'b']))
  expect(D).not.toHaveProperty('append')
})

test('append, map2, map3 and ap give the leftmost of failure, then not asked, then loading', () => {
  const ours = [failure('a'), failure('b'), notAsked(), loading(), success(1)]
  const theirs = [D.failure('a'), D.failure('b'), D.notAsked, D.loading, D.success(1)]
  for (const [i, a] of ours.entries()) {
    for (const [j, b] of ours.entries()) {
      const winner = i < 2 && j < 2 ? i : Math.min(i, j)
      if (winner === 4) continue
      expect(D.map2<string, number, number, unknown>(product, theirs[i]!, theirs[j]!)).toBe(
        theirs[winner],
      )
      expect(F.append(a, b)).toEqual(ours[winner])
      expect(F.map2(product, a, b)).toEqual(ours[winner])
      expect(F.map3(product, a, success(1), b)).toEqual(ours[winner])
      expect(F.ap(b)(F.map(product)(a))).toEqual(ours[winner])
    }
  }
})

test('map3 applies a curried function to three successes', () => {
  expect(D.map3(product, D.success(3), D.success(5), D.success(2))).toEqual(D.success(30))
  expect(F.map3(product, success(3), success(5), success(2))).toEqual(success(30))
})

test('map3 of a success, loading and not asked is not asked', () => {
  expect(D.map3(product, D.success(3), D.loading, D.notAsked)).toBe(D.notAsked)
  expect(F.map3(product, success(3), loading(), notAsked())).toEqual(notAsked())
})

test('fold takes the state last, and sends refreshing and optimistic to onSuccess', () => {
  expect(F.fold(...handlers)(failure('down'))).toBe(D.fold(...handlers)(D.failure('down')))
  for (const state of [success(1), RD.refreshing(1), RD.optimistic(1)]) {
    expect(F.fold(...handlers, state)).toBe(D.fold(...handlers)(D.success(1)))
  }
})

test('chain and map give back a state without data', () => {
  for (const state of [D.notAsked, D.loading, D.failure('down')]) {
    expect(D.chain(D.success)(state)).toBe(state)
    expect(D.map(String)(state)).toBe(state)
  }
  for (const state of [notAsked(), loading(), failure('down')]) {
    expect(F.chain(success)(state)).toBe(state)
    expect(F.map(String)(state)).toBe(state)
  }
})

test('fromEither gives a failure for a left and a success for a right', () => {
  const eithers = [left<string, number>('e'), right<string, number>(1)]
  expect(eithers.map(D.fromEither)).toEqual([D.failure('e'), D.success(1)])
  expect(eithers.map(F.fromEither)).toEqual([failure('e'), success(1)])
})

test('fromOption gives a failure for none, as the code of dataway does', () => {
  expect([none, some(1)].map(D.fromOption('e'))).toEqual([D.failure('e'), D.success(1)])
  expect([none, some(1)].map(F.fromOption('e'))).toEqual([failure('e'), success(1)])
})

test('getEq compares every status by value, where dataway compares two of them by identity', () => {
  const byJson = { equals: (a: unknown, b: unknown) => JSON.stringify(a) === JSON.stringify(b) }
  const states = [
    notAsked(),
    loading(),
    failure([1]),
    success([1]),
    RD.refreshing([1]),
    RD.optimistic([1]),
  ]
  for (const a of states) {
    for (const b of states) {
      expect(F.getEq(byJson, byJson).equals(a, structuredClone(b))).toBe(a === b)
    }
  }
  expect(D.getEq(byJson, byJson).equals(D.success([1]), D.success([1]))).toBe(true)
  expect(D.getEq(byJson, byJson).equals(D.loading, structuredClone(D.loading))).toBe(false)
})

test("fromNullable, the guards and the constructors are core's", () => {
  const ours = [
    notAsked(),
    loading(),
    failure('e'),
    success(0),
    ...[null, undefined, 0].map(RD.fromNullable),
  ]
  const theirs = [
    D.notAsked,
    D.loading,
    D.failure('e'),
    D.success(0),
    ...[null, undefined, 0].map(D.fromNullable),
  ]
  expect(ours.map(RD.isNotAsked)).toEqual(theirs.map(D.isNotAsked<unknown, unknown>))
  expect(ours.map(RD.isLoading)).toEqual(theirs.map(D.isLoading<unknown, unknown>))
  expect(ours.map(RD.isFailure)).toEqual(theirs.map(D.isFailure<unknown, unknown>))
  expect(ours.map(RD.isSuccess)).toEqual(theirs.map(D.isSuccess<unknown, unknown>))
})
