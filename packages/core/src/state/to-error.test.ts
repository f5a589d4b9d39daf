import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import { toError } from './index.js'

test.each([
  new TypeError('x'),
  new DOMException('x', 'AbortError'),
  runInNewContext('new RangeError("x")') as Error,
])('$name comes back as it is', (error) => {
  expect(toError(error)).toBe(error)
})

test.each([
  ['boom', 'boom'],
  ['', '""'],
  [undefined, 'undefined'],
  [null, 'null'],
  [0, '0'],
  [10n, '10'],
  [Symbol('s'), 'Symbol(s)'],
  [{ message: 'Not found', code: 404 }, 'Not found'],
  [{ code: 404 }, '{"code":404}'],
  [Object.create(null), '{}'],
])('%o is wrapped with the message %s', (thrown, message) => {
  const error = toError(thrown)
  expect(error).toBeInstanceOf(Error)
  expect(error.message).toBe(message)
  expect(error).toHaveProperty('cause')
  expect(error.cause).toBe(thrown)
})

test('an array becomes an AggregateError', () => {
  const thrown = [new Error('a'), 'b']
  const error = toError(thrown)
  expect(error).toBeInstanceOf(AggregateError)
  expect(error).toMatchObject({ message: '[a, b]', errors: thrown, cause: thrown })
})

test('toError never throws', () => {
  const { proxy, revoke } = Proxy.revocable([], {})
  revoke()
  const cyclic: unknown[] = []
  cyclic.push(cyclic, { cyclic })
  const trap = {
    get message(): string {
      throw new Error('trap')
    },
  }
  for (const thrown of [proxy, [proxy], cyclic, { cyclic }, trap, { big: 1n }]) {
    const error = toError(thrown)
    expect(error.cause === thrown).toBe(true)
    expect(error.message).toContain('unprintable')
  }
})

test.each([
  [{ message: 'Failure for https://a.test/b?key=1: 503' }, 'Failure for https://a.test/b 503'],
  [{ url: '/b?$key=1&c=2', status: 503 }, '{"url":"/b","status":503}'],
  [new URL('https://ann:p%40ss@a.test/b#token=1'), '"https://a.test/b"'],
  [[new Error('GET b?TOKEN'), 'postgres://ann:p@ss@db/c'], '[GET b, postgres://db/c]'],
])('a message made of %o holds no query, fragment or credentials', (thrown, message) => {
  expect(toError(thrown).message).toBe(message)
})

test('prose keeps its question marks, hashes and addresses', () => {
  const prose = 'Is #12 in C#/F#? Ask ann@a.test, or see https://a.test/@ann (really?)'
  expect(toError(prose).message).toBe(prose)
})
