import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { falsyValues } from '../../test/arbitraries.js'
import { attempt, failure, success } from './index.js'

const throwing = (thrown: unknown) => (): never => {
  throw thrown
}

test.each(falsyValues)('%j is a success when given, and a failure when thrown', async (value) => {
  expect(attempt(() => value)).toStrictEqual(success(value))
  expect(await attempt(Promise.resolve(value))).toStrictEqual(success(value))
  expect(await attempt(async () => value)).toStrictEqual(success(value))

  const rejecting = () => Promise.reject(value)
  for (const result of [
    attempt(throwing(value)),
    await attempt(rejecting),
    await attempt(rejecting()),
  ]) {
    expect(result.error).toBeInstanceOf(Error)
    expect(result.error?.cause).toBe(value)
  }
})

test('the second argument makes the error', async () => {
  expect(attempt(throwing(1), String)).toStrictEqual(failure('1'))
  expect(await attempt(Promise.reject(1), String)).toStrictEqual(failure('1'))
})

test('attempt works point-free', async () => {
  const results = await Promise.all(
    [Promise.resolve(1), Promise.reject(new Error('e'))].map(attempt),
  )
  expect(results).toStrictEqual([success(1), failure(new Error('e'))])
})

test("another realm's promise gives one of ours", async () => {
  const result = attempt(runInNewContext('Promise.resolve(1)') as PromiseLike<number>)
  expect(result).toBeInstanceOf(Promise)
  expect(await result).toStrictEqual(success(1))
})

test('a value that looks like a state is data', async () => {
  expect(attempt(() => failure('e'))).toStrictEqual(success(failure('e')))
  expect(await attempt(Promise.resolve(success(1)))).toStrictEqual(success(success(1)))
})

test('anything but a function or a promise is a TypeError', () => {
  expect(() => attempt(3 as never)).toThrow(
    new TypeError('attempt expected a function or a promise, got 3'),
  )
})
