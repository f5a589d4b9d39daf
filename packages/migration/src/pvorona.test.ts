import * as RD from '@tidemark/core'
import { failure, success } from '@tidemark/core'
import { assertEmpty, assertFailure, assertSuccess } from '@tidemark/testing'
import { expect, test } from 'vitest'

const error = new Error('down')
const check = (n: number): RD.Result<number> => (n > 0 ? success(n) : failure(error))

test('success() and failure() need no argument, and isFailure is a function', () => {
  assertEmpty(success())
  assertFailure(failure(), undefined)
  expect([success(), failure()].map(RD.isFailure)).toEqual([false, true])
})

test('getOr, getOrElse, getOrThrow and match are functions', () => {
  const results = [check(1), check(0)]
  expect(results.map((r) => RD.getOr(r, 9))).toEqual([1, 9])
  expect(results.map((r) => RD.getOrElse(r, (failed) => failed.error))).toEqual([1, error])
  expect(results.map((r) => RD.match(r, { success: String, failure: String }))).toEqual([
    '1',
    'Error: down',
  ])
  expect(RD.getOrThrow(check(1))).toBe(1)
  expect(() => RD.getOrThrow(check(0))).toThrow(error)
})

test('or and orElse are recover', () => {
  assertSuccess(
    RD.recover(check(1), () => success(9)),
    1,
  )
  assertSuccess(
    RD.recover(check(0), () => success(9)),
    9,
  )
  assertSuccess(
    RD.recover(check(0), ({ message }) => success(message)),
    'down',
  )
})

test('throwIfError is throwIfFailure', () => {
  expect(() => RD.throwIfFailure(check(1))).not.toThrow()
  expect(() => RD.throwIfFailure(check(0))).toThrow(error)
})

test('failable is attempt, for a function, a promise or an async function', async () => {
  assertSuccess(
    RD.attempt(() => 1),
    1,
  )
  assertSuccess(await RD.attempt(Promise.resolve(1)), 1)
  assertFailure(await RD.attempt(async () => RD.getOrThrow(check(0))), error)
})

test('errors are normalised unless a catch of your own says otherwise', async () => {
  assertFailure(await RD.attempt(Promise.reject('down')), new Error('down', { cause: 'down' }))
  expect((await RD.attempt(Promise.reject(['a', 'b']))).error).toBeInstanceOf(AggregateError)
  assertFailure(await RD.attempt(Promise.reject('down'), (thrown) => thrown), 'down')
})

test('run is the same, sync and async', async () => {
  const add = (a: number, b: number) =>
    RD.run(function* ({ get }) {
      return success((yield* get(check(a))) + (yield* get(check(b))))
    })
  const addLater = (a: number, b: number) =>
    RD.run(async function* ({ get }) {
      return success((yield* get(check(a))) + (yield* get(Promise.resolve(check(b)))))
    })
  expect([add(1, 2), add(1, 0)]).toEqual([success(3), failure(error)])
  expect([await addLater(1, 2), await addLater(1, 0)]).toEqual([success(3), failure(error)])
})

test('toFailableLike is toWire, and fromWire both opens and guards', () => {
  for (const result of [success(1), success(), failure('down'), failure()]) {
    assertSuccess(RD.fromWire(JSON.parse(JSON.stringify(RD.toWire(result)))), result)
  }
  assertFailure(RD.fromWire({ status: 'success', data: 1 }))
})
